package dev.dashbot.mcp;

/** One thing that an agent can do. Safe for many threads at once. */
interface Tool {
    Definition definition();

    /** The arguments fit the definition. A {@link Problem} becomes the tool's error. */
    Result call(Call call);
}
