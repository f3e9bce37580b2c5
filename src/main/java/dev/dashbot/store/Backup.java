package dev.dashbot.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import dev.dashbot.base.TempFolder;
import dev.dashbot.workspace.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * A whole workspace but its log, as one SQLite file, whichever database it came from. So the migrations that bring a
 * data folder up to date do the same for an old backup. What is sealed stays sealed, and the key is not in it.
 */
public final class Backup {
    private static final String START = "SQLite format 3";

    private final Jdbi file;

    private Backup(Jdbi file) {
        this.file = file;
    }

    /**
     * Writes one state of the workspace into a file in {@code work}, while others go on working. It only reads, so a
     * workspace of an older release stays one, and so does its backup.
     */
    public static Path write(DataFolder folder, Optional<DatabaseUrl> database, TempFolder work) throws IOException {
        Jdbi workspace = database.isPresent()
                ? Jdbi.create(new PostgresDialer(database.get())::connect)
                : Sqlite.readOnly(folder.database());
        Path path = DataFolder.open(work.path()).database();
        deleteOnSignal(path);
        try (Handle source = workspace.open()) {
            source.useTransaction(transaction -> {
                if (database.isPresent()) {
                    transaction.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
                }
                write(transaction, path);
            });
        } catch (JdbiException e) {
            throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
        }
        return path;
    }

    /** A scheduled job that lacks its settings would otherwise save an empty workspace every night. */
    public static Problem noWorkspace() {
        return Problem.invalid(
                "no_workspace", "There is no workspace to save. Name the right one with --data or --db.");
    }

    /** Whether the path is a file that starts as a backup does. A pipe is left unread. */
    public static boolean isAt(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream file = Files.newInputStream(path)) {
            return new String(file.readNBytes(START.length()), US_ASCII).equals(START);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Checks a backup, and brings a copy of it in the folder up to this release. */
    public static Backup read(InputStream input, TempFolder folder) throws IOException {
        Path path = folder.path().resolve("backup.db");
        deleteOnSignal(path);
        Files.copy(input, path);
        try {
            if (Sqlite.isIntact(path)) {
                return new Backup(Jdbi.create(Sqlite.migrated(path, Schema.VERSION)));
            }
        } catch (Problem problem) {
            if (problem.code().equals(Schema.TOO_NEW)) {
                throw Problem.conflict(
                        Schema.TOO_NEW,
                        "A newer release of Dashbot wrote this file, so nothing was imported. Upgrade Dashbot.");
            }
        }
        throw damaged();
    }

    /** Comes before the target is opened, which would settle on a wrong key. */
    public void checkKey(SecretKey key, DataFolder folder) {
        String fingerprint = file.withHandle(handle -> SettingsTable.get(handle, SettingsTable.KEY_FINGERPRINT))
                .orElseThrow(Backup::damaged);
        try {
            key.sealer(folder, Optional.of(fingerprint));
        } catch (Problem wrongKey) {
            throw Problem.conflict(
                    "wrong_key",
                    "The file's credentials are encrypted, so nothing was imported. Set DASHBOT_SECRET_KEY to the key of the workspace that it came from; unless one was set there, it is in that data folder's file \"secret-key\".");
        }
    }

    /** Fills an unused workspace, wholly or not at all. */
    public void restoreTo(Store store) {
        store.write(tables -> {
            requireUnused(tables);
            return file.inTransaction(source -> copy(source, tables.handle()));
        });
    }

    private static void write(Handle source, Path path) {
        int version = Schema.versionOf(source, "The workspace", "one with --data or --db");
        if (version == 0) {
            throw noWorkspace();
        }
        try (Handle target = Jdbi.open(Sqlite.migrated(path, version))) {
            target.useTransaction(transaction -> copy(source, transaction));
            // One file, which can be read from a read-only disk.
            target.select("PRAGMA journal_mode = DELETE").mapTo(String.class).one();
        }
    }

    /** A signal ends the process without closing the folder. Deleting goes in reverse order. */
    private static void deleteOnSignal(Path file) {
        Stream.of(
                        file.resolveSibling(""),
                        file,
                        Path.of(file + "-wal"),
                        Path.of(file + "-shm"),
                        Path.of(file + "-journal"))
                .forEach(path -> path.toFile().deleteOnExit());
    }

    private static Handle copy(Handle from, Handle to) {
        try {
            new TableCopier(from.getConnection(), to.getConnection()).run();
            return to;
        } catch (SQLException e) {
            throw FullDisk.isCauseOf(e)
                    ? FullDisk.problem()
                    : new Problem(
                            Problem.Kind.UNAVAILABLE,
                            "copy_failed",
                            "The workspace could not be copied, and nothing was changed (%s). Check both databases, and try again."
                                    .formatted(String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse("")));
        }
    }

    private static void requireUnused(Tables tables) {
        boolean isUsed = Stream.of("changes", "requests", "messages", "folders", "specs", "tokens")
                        .anyMatch(table -> tables.nextSeq(table) > 1)
                || tables.nextSeq("environments") > 2
                || !tables.environments().get(Environment.GLOBAL).variables().isEmpty()
                || !tables.accessTokens().all().isEmpty();
        if (isUsed) {
            throw Problem.conflict(
                    "workspace_in_use",
                    "This workspace is in use, and was left untouched. A whole one can only be imported into a new database or data folder. To merge, use a plain export.");
        }
    }

    private static Problem damaged() {
        return Problem.invalid(
                "unreadable_workspace",
                "The file is damaged or no backup, so nothing was imported. Check that it is a complete one from \"dashbot backup\" or \"dashbot export --whole\".");
    }
}
