package dev.dashbot.imports.curl;

/**
 * One of curl's options.
 *
 * @param name the long name, without dashes
 * @param loss what the request lacks without it; empty if it is carried or makes no difference to the request
 */
record Option(String name, boolean takesValue, String loss) {}
