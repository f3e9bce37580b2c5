package dev.dashbot.base;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that only this user can open, and that is deleted with all in it on closing. */
public record TempFolder(Path path) implements AutoCloseable {
    public static TempFolder create(String prefix) throws IOException {
        return new TempFolder(Files.createTempDirectory(prefix));
    }

    /** On the file's own disk, so that what is made in it can be moved there in one step. */
    public static TempFolder beside(Path file, String prefix) throws IOException {
        return new TempFolder(
                Files.createTempDirectory(requireNonNull(file.toAbsolutePath().getParent()), prefix));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
