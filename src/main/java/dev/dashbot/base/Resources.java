package dev.dashbot.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads the files that are packed into the jar. */
public final class Resources {
    private Resources() {}

    public static Optional<byte[]> find(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + path)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that every build has. */
    public static String text(String path) {
        return new String(find(path).orElseThrow(() -> new IllegalStateException("The build lacks " + path)), UTF_8);
    }
}
