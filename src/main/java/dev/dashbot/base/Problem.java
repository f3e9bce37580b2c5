package dev.dashbot.base;

/** A failure that the user can act on. Its message names the cause and the remedy, and holds no secret. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Each door turns the kind into its own signal: an HTTP status, an error frame or an exit code. */
    public enum Kind {
        MALFORMED,
        UNAUTHORIZED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        INVALID,
        UNAVAILABLE
    }

    private final Kind kind;
    private final String code;

    public Problem(Kind kind, String code, String detail) {
        super(detail, null, false, false);
        this.kind = kind;
        this.code = code;
    }

    public static Problem invalid(String code, String detail) {
        return new Problem(Kind.INVALID, code, detail);
    }

    public static Problem conflict(String code, String detail) {
        return new Problem(Kind.CONFLICT, code, detail);
    }

    public static Problem notFound(String what, String id) {
        String detail = "There is no %s with the id \"%s\". Check the id; it may have been deleted.";
        return new Problem(Kind.NOT_FOUND, "not_found", detail.formatted(what, id));
    }

    /** {@code limit} is a number with what it counts. */
    public static Problem busy(String limit) {
        return new Problem(Kind.UNAVAILABLE, "busy", "Dashbot is at its limit of " + limit + ". Try again shortly.");
    }

    public static Problem stopping() {
        return new Problem(Kind.UNAVAILABLE, "stopping", "Dashbot is stopping. Try again once it is back.");
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }
}
