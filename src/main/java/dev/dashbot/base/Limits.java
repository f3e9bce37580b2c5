package dev.dashbot.base;

/** The bounds on what Dashbot takes in. A refusal names its limit. */
public final class Limits {
    /** An import, a paste, an attachment or a decoded response: several times the largest public API description. */
    public static final int MAX_BYTES = 64 * 1024 * 1024;

    /** Deeper than any real document, and shallow enough for recursive code. */
    public static final int MAX_NESTING = 1000;

    private Limits() {}

    public static Problem tooLarge(String what) {
        return new Problem(
                Problem.Kind.TOO_LARGE, "too_large", what + " is over the limit of 64 MiB. Send a smaller one.");
    }
}
