package dev.dashbot.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Limits;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/** Gets a source from this machine's disk. Only the command line does, where the user is the disk's own. */
public final class LocalFiles {
    private record Beside(Path folder, Neighbours references, Consumer<String> onRead) implements Neighbours {
        @Override
        public byte[] read(String reference) {
            return references.read(reference);
        }

        @Override
        public Optional<byte[]> readLocal(String path) {
            byte[] bytes = within(folder, path, "it is outside the folder that the import may read");
            onRead.accept(path);
            return Optional.of(bytes);
        }
    }

    private static final String OUTSIDE_SPEC = "it is not in the spec's own folder";

    private LocalFiles() {}

    /** The source's neighbours are the files in its folder and below, wherever links lead. */
    public static Source read(Path file) {
        return read(file, path -> {});
    }

    /** {@code onRead} hears of each file that a command in the source has read. */
    public static Source read(Path file, Consumer<String> onRead) {
        try {
            byte[] bytes = bytes(file);
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            return Source.of(bytes, "", new Beside(folder, reference -> referenced(folder, reference), onRead));
        } catch (IOException e) {
            throw Problem.invalid(
                    "unreadable_file", "%s can't be read: %s. Check the path.".formatted(file, reason(e)));
        }
    }

    /** For a text that is no file: its commands may read the folder's files, and it can refer to no other document. */
    public static Neighbours in(Path folder, Consumer<String> onRead) {
        return new Beside(folder, Neighbours.NONE, onRead);
    }

    /** As {@link Path#resolve}, but a name that the locale can't spell, as under {@code LANG=C}, is taken as UTF-8. */
    public static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            if (path.contains("\0") || !folder.getFileSystem().getSeparator().equals("/")) {
                throw e;
            }
            // A URI is the one way to give a path as bytes.
            String start =
                    path.startsWith("/") ? "" : folder.toAbsolutePath().toUri().getRawPath() + "/";
            String bytes = HexFormat.of().withPrefix("%").formatHex(path.getBytes(UTF_8));
            return Path.of(URI.create("file://" + (start + bytes.replace("%2f", "/")).replaceAll("/+", "/")));
        }
    }

    private static byte[] bytes(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return Limits.read(stream, "The file");
        }
    }

    private static byte[] referenced(Path folder, String reference) {
        if (reference.contains("://")) {
            throw unreachable(OUTSIDE_SPEC);
        }
        return within(folder, Percent.decode(reference), OUTSIDE_SPEC);
    }

    private static byte[] within(Path given, String path, String outside) {
        try {
            Path folder = given.toRealPath();
            Path file = resolve(folder, path).normalize();
            boolean seemsWithin = file.startsWith(folder) || file.startsWith(given.toAbsolutePath());
            if (!seemsWithin || !file.toRealPath().startsWith(folder)) {
                throw unreachable(outside);
            } else if (!Files.isRegularFile(file)) {
                throw unreachable("it is not an ordinary file");
            } else if (Files.size(file) > Limits.MAX_BYTES) {
                throw unreachable("it is over the limit of 64 MiB");
            }
            return bytes(file);
        } catch (IOException | InvalidPathException e) {
            throw unreachable(reason(e));
        }
    }

    private static Problem unreachable(String clause) {
        return Problem.invalid("unreachable_reference", clause);
    }

    private static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }
}
