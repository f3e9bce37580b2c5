package dev.dashbot.llm;

/**
 * The parts of a call that a server may refuse, and that can be changed or left out.
 *
 * @param outputTokens the cap on the reply, or 0 to send none
 * @param usesCompletionTokens whether OpenAI's cap goes as {@code max_completion_tokens} or as {@code max_tokens}
 * @param asksForUsage whether OpenAI's {@code stream_options} is sent
 */
record Options(Format format, int outputTokens, boolean usesCompletionTokens, boolean asksForUsage) {
    /** How the reply's shape is asked for, from the strictest way down. */
    enum Format {
        SCHEMA,
        JSON,
        PROMPT
    }

    static Options capped(int outputTokens) {
        return new Options(Format.SCHEMA, outputTokens, false, true);
    }

    Options withFormat(Format newFormat) {
        return new Options(newFormat, outputTokens, usesCompletionTokens, asksForUsage);
    }

    Options withOutputTokens(int tokens) {
        return new Options(format, tokens, usesCompletionTokens, asksForUsage);
    }

    Options withCompletionTokens(boolean uses) {
        return new Options(format, outputTokens, uses, asksForUsage);
    }

    Options withoutUsage() {
        return new Options(format, outputTokens, usesCompletionTokens, false);
    }
}
