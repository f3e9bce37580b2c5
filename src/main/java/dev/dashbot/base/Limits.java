package dev.dashbot.base;

import java.io.IOException;
import java.io.InputStream;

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

    /** Reads the stream to its end, or throws a {@link Problem} that says {@code what} is too large. */
    public static byte[] read(InputStream stream, String what) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(what);
        }
        return bytes;
    }
}
