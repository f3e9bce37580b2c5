package dev.dashbot.store;

import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;

/** The workspace's database. Work passed to it runs in one transaction, and must not wait for the network. */
public final class Store implements AutoCloseable {
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    /** Queues this process's writers fairly; SQLite would have them poll. */
    private final ReentrantLock writing = new ReentrantLock(true);

    public Store(DataFolder folder) {
        pool = Sqlite.open(folder);
        jdbi = Jdbi.create(pool);
    }

    public <T> T read(Function<Tables, T> work) {
        return jdbi.inTransaction(handle -> work.apply(new Tables(handle, null)));
    }

    /** Makes one change. If the work throws, nothing is changed; once this returns, the change is on the disk. */
    public <T> T write(Function<Tables, T> work) {
        return change(false, work);
    }

    /** Makes one change that {@link Undo} can take back. */
    public <T> T writeUndoably(Function<Tables, T> work) {
        return change(true, work);
    }

    @Override
    public void close() {
        pool.close();
    }

    private <T> T change(boolean undoable, Function<Tables, T> work) {
        writing.lock();
        try {
            return jdbi.inTransaction(handle -> {
                Change change = Change.begin(handle, undoable);
                T result = work.apply(new Tables(handle, change));
                change.finish();
                return result;
            });
        } finally {
            writing.unlock();
        }
    }
}
