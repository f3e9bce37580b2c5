package dev.dashbot.store;

import dev.dashbot.base.Problem;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Tells a write that found no room from other failures. */
final class FullDisk {
    private static final String POSTGRES_DISK_FULL = "53100";

    private FullDisk() {}

    static boolean isCauseOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(FullDisk::isReport);
    }

    static Problem problem() {
        return new Problem(
                Problem.Kind.UNAVAILABLE,
                "disk_full",
                "This was not saved, because the database's disk is full or takes no more writes. What was saved before is safe. Free some space, and try again.");
    }

    /** SQLite reports a quota or a limit on file size as a failure to write. */
    private static boolean isReport(Throwable cause) {
        if (cause instanceof SQLiteException sqlite) {
            return sqlite.getResultCode() == SQLiteErrorCode.SQLITE_FULL
                    || sqlite.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_WRITE
                    || sqlite.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE;
        }
        return cause instanceof SQLException sql && POSTGRES_DISK_FULL.equals(sql.getSQLState());
    }
}
