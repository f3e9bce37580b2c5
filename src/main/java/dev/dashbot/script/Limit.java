package dev.dashbot.script;

/** Ends a script that has passed a limit, in a way that it can't catch. The message names the limit and the remedy. */
final class Limit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Limit(String message) {
        super(message, null, false, false);
    }
}
