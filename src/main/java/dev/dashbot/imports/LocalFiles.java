package dev.dashbot.imports;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Limits;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Gets a source from this machine's disk. Only the command line does, where the user is the disk's own. */
public final class LocalFiles {
    private LocalFiles() {}

    /** The source's neighbours are the files in its folder and below, wherever links lead. */
    public static Source read(Path file) {
        try {
            byte[] bytes = bytes(file);
            return Source.of(bytes, "", reference -> neighbour(file, reference));
        } catch (IOException e) {
            throw Problem.invalid(
                    "unreadable_file", "%s can't be read: %s. Check the path.".formatted(file, reason(e)));
        }
    }

    private static byte[] bytes(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return Limits.read(stream, "The file");
        }
    }

    private static byte[] neighbour(Path source, String reference) {
        try {
            Path folder = requireNonNull(source.toAbsolutePath().getParent()).toRealPath();
            Path file = folder.resolve(Percent.decode(reference)).normalize();
            if (reference.contains("://")
                    || !file.startsWith(folder)
                    || !file.toRealPath().startsWith(folder)) {
                throw Problem.invalid("unreachable_reference", "it is not in the spec's own folder");
            }
            return bytes(file);
        } catch (IOException | InvalidPathException e) {
            throw Problem.invalid("unreachable_reference", reason(e));
        }
    }

    private static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }
}
