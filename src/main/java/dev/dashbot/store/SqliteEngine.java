package dev.dashbot.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashbot.secret.Sealer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The data folder's database. A lock is one byte of a file beside it. */
final class SqliteEngine implements Engine {
    private final DataFolder folder;
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    /** Stays open, since closing any channel to a file ends all of the process's locks on it. */
    private @Nullable FileChannel locks;

    SqliteEngine(DataFolder folder) {
        this.folder = folder;
        pool = Sqlite.open(folder);
        jdbi = Jdbi.create(pool);
    }

    @Override
    public Jdbi jdbi() {
        return jdbi;
    }

    @Override
    public void freeze(Handle transaction) {
        // Every transaction of SQLite's sees one state.
    }

    @Override
    public synchronized Optional<Locks.Held> tryLock(long number) {
        try {
            if (locks == null) {
                locks = FileChannel.open(folder.turns(), StandardOpenOption.WRITE);
            }
            return Optional.ofNullable(locks.tryLock(number, 1, false)).map(lock -> () -> release(lock));
        } catch (OverlappingFileLockException heldInThisProcess) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void discard(Connection connection) {
        pool.evictConnection(connection);
    }

    @Override
    public Peers peers(Sealer sealer) {
        return new Peers.None();
    }

    @Override
    public synchronized void close() {
        pool.close();
        try {
            if (locks != null) {
                locks.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void release(FileLock lock) {
        try {
            if (lock.isValid()) {
                lock.release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
