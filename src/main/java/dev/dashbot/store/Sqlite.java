package dev.dashbot.store;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.util.LibraryLoaderUtil;

/** Opens the data folder's database, at this release's schema. */
public final class Sqlite {
    /** Writers take turns, so more connections only serve readers, which never wait for the network. */
    private static final int CONNECTIONS = 8;

    /** How long to wait for another process's write; a large import takes seconds. */
    private static final int BUSY_TIMEOUT_MS = 30_000;

    private Sqlite() {}

    /** Loads the driver, its native library and Jdbi, with a database in memory. */
    public static void preload() {
        SQLiteDataSource memory = new SQLiteDataSource();
        memory.setUrl("jdbc:sqlite::memory:");
        Jdbi.create(memory)
                .useTransaction(
                        handle -> handle.select("SELECT ?", 1).mapTo(Long.class).one());
    }

    /** Copies the driver's native library for this system into the folder, for {@code -Dorg.sqlite.lib.path}. */
    public static void unpackLibrary(Path folder) throws IOException {
        String name = LibraryLoaderUtil.getNativeLibName();
        Optional<byte[]> library =
                Resources.find(LibraryLoaderUtil.getNativeLibResourcePath().substring(1) + "/" + name);
        if (library.isPresent()) {
            Files.write(folder.resolve(name), library.get());
        }
    }

    static HikariDataSource open(DataFolder folder) {
        HikariConfig pool = new HikariConfig();
        pool.setDataSource(folder.exclusively(() -> migrated(folder.database(), Schema.VERSION)));
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        return new HikariDataSource(pool);
    }

    /** Whether the file is a database with all of its pages. Only reads. */
    static boolean isIntact(Path file) throws IOException {
        try (Handle handle = readOnly(file).open()) {
            long size = handle.select("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")
                    .mapTo(Long.class)
                    .one();
            return size > 0
                    && size == Files.size(file)
                    && handle.select("PRAGMA quick_check")
                            .mapTo(String.class)
                            .first()
                            .equals("ok");
        } catch (JdbiException notADatabase) {
            return false;
        }
    }

    static Jdbi readOnly(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return Jdbi.create(source(file, config));
    }

    static SQLiteDataSource migrated(Path file, int version) {
        SQLiteConfig writable = new SQLiteConfig();
        writable.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // A commit is on the disk before it is acknowledged.
        writable.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        writable.enforceForeignKeys(true);
        // As on PostgreSQL.
        writable.enableCaseSensitiveLike(true);
        // A value that is marked secret after it was saved must not stay behind in a free page.
        writable.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        SQLiteDataSource source = source(file, writable);
        try {
            if (!readOnly(file)
                    .withHandle(handle -> Schema.isCurrent(handle, file.toString(), "folder in DASHBOT_DATA"))) {
                Schema.migrate(source, version);
            }
            return source;
        } catch (JdbiException | FlywayException e) {
            String reason = requireNonNullElse(e.getCause(), e).getMessage();
            throw new Problem(
                    Problem.Kind.UNAVAILABLE,
                    "unreadable_database",
                    "%s can't be opened as Dashbot's database: %s. Restore it from a backup, or name another folder in DASHBOT_DATA."
                            .formatted(file, reason));
        }
    }

    private static SQLiteDataSource source(Path file, SQLiteConfig config) {
        config.setBusyTimeout(BUSY_TIMEOUT_MS);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a "?" in the path is not read as options.
        source.setUrl("jdbc:sqlite:" + file.toUri());
        return source;
    }
}
