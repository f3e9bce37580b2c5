package dev.dashbot.store;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The folder that holds the database, the access token and the secret key, readable by its owner alone. */
public final class DataFolder {
    private static final String DATABASE = "dashbot.db";
    private static final String TOKEN = "token";
    private static final String LOCK = "lock";
    private static final String SECRET_KEY = "secret-key";

    private final Path path;

    private DataFolder(Path path) {
        this.path = path;
    }

    /** Creates the folder if need be, and closes it to other users. */
    public static DataFolder open(Path path) {
        DataFolder folder = new DataFolder(path.toAbsolutePath());
        try {
            Files.createDirectories(path);
            folder.closeToOthers();
            return folder;
        } catch (IOException e) {
            throw folder.unusable(e);
        }
    }

    /** Whether there is a workspace at the path. Creates nothing. */
    public static boolean exists(Path path) {
        return Files.exists(path.resolve(DATABASE));
    }

    /** The platform's place for one user's application data. */
    public static Path defaultPath(Map<String, String> environment) {
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Dashbot");
        } else if (system.startsWith("Windows")) {
            return Path.of(environment.getOrDefault("LOCALAPPDATA", home.toString()), "Dashbot");
        }
        String dataHome = environment.getOrDefault("XDG_DATA_HOME", "");
        return (dataHome.isEmpty() ? home.resolve(".local/share") : Path.of(dataHome)).resolve("dashbot");
    }

    /** The file that the process which serves the sample holds a lock on. */
    public Path sampleLock() {
        return path.resolve("sample.lock");
    }

    /** The access token, generated on first use. */
    public String token() {
        return generatedOnce(TOKEN);
    }

    public Path secretKeyFile() {
        return path.resolve(SECRET_KEY);
    }

    boolean hasSecretKey() {
        return Files.exists(secretKeyFile());
    }

    String secretKey() {
        return generatedOnce(SECRET_KEY);
    }

    /** SQLite gives its side files the permissions of this one. */
    Path database() throws IOException {
        return privateFile(DATABASE);
    }

    /** The file whose bytes are the workspace's {@link Locks}. */
    Path turns() throws IOException {
        return privateFile("turns.lock");
    }

    interface Work<T> {
        T run() throws IOException;
    }

    /** Runs set-up work while no other process does. */
    <T> T exclusively(Work<T> work) {
        try (FileChannel channel = FileChannel.open(privateFile(LOCK), StandardOpenOption.WRITE)) {
            channel.lock();
            return work.run();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private String generatedOnce(String name) {
        return exclusively(() -> {
            Path file = privateFile(name);
            if (Files.readString(file).isBlank()) {
                Files.writeString(file, Ids.secret() + "\n", StandardOpenOption.SYNC);
            }
            return Files.readString(file).strip();
        });
    }

    private Path privateFile(String name) throws IOException {
        Path file = path.resolve(name);
        try {
            return isPosix()
                    ? Files.createFile(
                            file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                    : Files.createFile(file);
        } catch (FileAlreadyExistsException exists) {
            return file;
        }
    }

    /** A folder with other things in it, such as /tmp, is not Dashbot's to lock others out of. */
    private void closeToOthers() throws IOException {
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        if (!isPosix() || ownerOnly.containsAll(Files.getPosixFilePermissions(path))) {
            return;
        }
        try (Stream<Path> files = Files.list(path)) {
            if (!Files.exists(path.resolve(DATABASE))
                    && files.anyMatch(file -> Stream.of(TOKEN, SECRET_KEY, LOCK, "sample.lock", "lost+found")
                            .noneMatch(file::endsWith))) {
                throw Problem.invalid(
                        "data_folder",
                        "The data folder %s holds other files, and other users can open it. Name a folder of its own in DASHBOT_DATA."
                                .formatted(path));
            }
        }
        Files.setPosixFilePermissions(path, ownerOnly);
    }

    private boolean isPosix() {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private Problem unusable(IOException cause) {
        String reason = cause instanceof FileAlreadyExistsException
                ? "a file is in its way"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new Problem(
                Problem.Kind.UNAVAILABLE,
                "data_folder",
                "The data folder %s can't be used (%s). Name a folder that you own in DASHBOT_DATA."
                        .formatted(path, reason));
    }
}
