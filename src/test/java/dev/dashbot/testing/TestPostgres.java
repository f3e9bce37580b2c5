package dev.dashbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.store.DataFolder;
import dev.dashbot.store.DatabaseUrl;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Assumptions;

/** A real PostgreSQL on a free loopback port, in a temporary folder. Root runs it as "nobody", since it refuses root. */
public final class TestPostgres implements AutoCloseable {
    public static final SecretKey KEY = new SecretKey("test-key-0123456789abcdef", false);

    /** Set DASHBOT_TEST_DB=postgres to run every {@link TestServer} on PostgreSQL. */
    public static final boolean IS_FOR_ALL = "postgres".equals(System.getenv("DASHBOT_TEST_DB"));

    private static final String PASSWORD = "p@ss/w+rd";
    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");
    private static TestPostgres shared;

    private final Map<Path, String> databases = new HashMap<>();
    private final Path programs;
    private final Path folder;
    private final int port;

    /** Skips the test where PostgreSQL is not installed, unless REQUIRE_TOOLCHAINS is set, as in CI. */
    public TestPostgres() {
        Optional<Path> found = findPrograms();
        Assumptions.assumeTrue(found.isPresent() || System.getenv("REQUIRE_TOOLCHAINS") != null, "No PostgreSQL");
        programs = found.orElseThrow(() -> new AssertionError("PostgreSQL's initdb is not installed"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
            folder = Files.createTempDirectory("dashbot-postgres");
            Files.writeString(folder.resolve("password"), PASSWORD);
            if (IS_ROOT) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
            }
            run(
                    "initdb",
                    "-D",
                    "data",
                    "-U",
                    "dashbot",
                    "--pwfile=password",
                    "-A",
                    "md5",
                    "-E",
                    "UTF8",
                    "--locale=C",
                    "--no-sync");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
    }

    /** The one that lasts as long as the JVM. */
    public static synchronized TestPostgres shared() {
        if (shared == null) {
            shared = new TestPostgres();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** As for DASHBOT_DB. Each path has a database of its own, which is empty at first. */
    public synchronized String url(Path workspace) {
        String name = databases.computeIfAbsent(workspace, absent -> {
            String created = "w" + databases.size();
            connect("postgres").useHandle(handle -> handle.execute("CREATE DATABASE " + created));
            return created;
        });
        return "postgresql://dashbot:p%%40ss%%2Fw+rd@127.0.0.1:%d/%s?sslmode=disable".formatted(port, name);
    }

    public DatabaseUrl database(Path workspace) {
        return DatabaseUrl.parse(url(workspace));
    }

    public Store store(Path workspace) {
        return new Store(DataFolder.open(workspace), Optional.of(database(workspace)), KEY);
    }

    public Jdbi connect(String database) {
        return Jdbi.create("jdbc:postgresql://127.0.0.1:%d/%s".formatted(port, database), "dashbot", PASSWORD);
    }

    public void start() {
        String options = "-p %d -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off".formatted(port);
        run("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", options);
    }

    public void stop() {
        run("pg_ctl", "stop", "-w", "-D", "data", "-m", "fast");
    }

    @Override
    public void close() {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "stop", "-w", "-D", "data", "-m", "immediate");
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the path, or where Debian keeps them. */
    private static Optional<Path> findPrograms() {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of),
                        Stream.ofNullable(versions)
                                .flatMap(Stream::of)
                                .map(version -> version.toPath().resolve("bin")))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .findFirst();
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(IS_ROOT ? List.of("runuser", "-u", "nobody", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new AssertionError(program + " failed: " + output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
