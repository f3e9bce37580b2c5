package dev.dashbot.store;

import java.sql.Connection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Runs this process's writes in the order of their arrival. Those that wait together share one commit, each under a
 * savepoint, so one that throws spoils no other. None returns before its commit. The first in line does the work of
 * its group on its own thread, and every waiting write is a blocked thread, which bounds the line.
 */
final class Writers {
    /** PostgreSQL slows down past 64 savepoints in a transaction. */
    private static final int MAX_GROUP = 60;

    /** A group takes no more writes after this, so that its first is acknowledged and other processes get a turn. */
    private static final long MAX_GROUP_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Queue<Write<?>> line = new ArrayDeque<>();
    private final Jdbi jdbi;
    private final Consumer<Connection> discard;
    private boolean isLed;

    /** {@code discard} takes a connection out of the pool. */
    Writers(Jdbi jdbi, Consumer<Connection> discard) {
        this.jdbi = jdbi;
        this.discard = discard;
    }

    <T> T run(Function<Handle, T> work) {
        if (jdbi.getHandleScope().get() != null) {
            // Called within a transaction, of which it becomes a part.
            return jdbi.inTransaction(work::apply);
        }
        Write<T> write = new Write<>(work);
        if (joinLine(write)) {
            write.called.acquireUninterruptibly();
        }
        if (!write.isSettled) {
            lead(write);
        }
        return write.outcome();
    }

    /** Whether it has to wait. */
    private synchronized boolean joinLine(Write<?> write) {
        if (isLed) {
            return line.add(write);
        }
        isLed = true;
        return false;
    }

    private synchronized @Nullable Write<?> next() {
        return line.poll();
    }

    private synchronized boolean isAnyWaiting() {
        return !line.isEmpty();
    }

    private synchronized void handOver() {
        Write<?> next = line.poll();
        isLed = next != null;
        if (next != null) {
            next.called.release();
        }
    }

    private void lead(Write<?> first) {
        List<Write<?>> group = new ArrayList<>(List.of(first));
        try {
            jdbi.useHandle(handle -> commit(handle, group));
        } catch (RuntimeException | Error failure) {
            group.forEach(write -> write.fail(failure));
        } finally {
            handOver();
            group.forEach(Write::settle);
        }
    }

    private void commit(Handle handle, List<Write<?>> group) {
        try {
            handle.begin();
            if (isAnyWaiting()) {
                runGroup(handle, group);
            } else {
                group.get(0).run(handle);
            }
            handle.commit();
        } catch (RuntimeException | Error failure) {
            rollBack(handle, failure);
            throw failure;
        }
    }

    private void runGroup(Handle handle, List<Write<?>> group) {
        // A group may need the log's lock too. Taking this one first keeps two processes from waiting for each other.
        handle.execute("UPDATE change_counter SET last_seq = last_seq");
        long start = System.nanoTime();
        runApart(handle, group.get(0));
        while (group.size() < MAX_GROUP && System.nanoTime() - start < MAX_GROUP_NANOS) {
            Write<?> write = next();
            if (write == null) {
                return;
            }
            group.add(write);
            runApart(handle, write);
        }
    }

    private static void runApart(Handle handle, Write<?> write) {
        handle.execute("SAVEPOINT one_write");
        try {
            write.run(handle);
        } catch (RuntimeException | Error failure) {
            if (FullDisk.isCauseOf(failure)) {
                // SQLite may have ended the whole transaction.
                throw failure;
            }
            handle.execute("ROLLBACK TO SAVEPOINT one_write");
            write.fail(failure);
        }
        handle.execute("RELEASE SAVEPOINT one_write");
    }

    /** Where the database has rolled back by itself, its driver no longer knows whether a transaction is open. */
    private void rollBack(Handle handle, Throwable cause) {
        boolean isSound = !FullDisk.isCauseOf(cause);
        try {
            handle.rollback();
        } catch (RuntimeException e) {
            isSound = false;
        }
        if (!isSound) {
            discard.accept(handle.getConnection());
        }
    }

    /** The semaphore passes its fields from the group's thread to its own. */
    private static final class Write<T> {
        private final Semaphore called = new Semaphore(0);
        private final Function<Handle, T> work;
        private @Nullable T result;
        private @Nullable Throwable failure;
        private boolean isSettled;

        Write(Function<Handle, T> work) {
            this.work = work;
        }

        void run(Handle handle) {
            result = work.apply(handle);
        }

        void fail(Throwable cause) {
            if (failure == null) {
                failure = FullDisk.isCauseOf(cause) ? FullDisk.problem() : cause;
            }
        }

        void settle() {
            isSettled = true;
            called.release();
        }

        @SuppressWarnings("NullAway") // Null only where the work gave null.
        T outcome() {
            if (failure instanceof Error error) {
                throw error;
            } else if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return result;
        }
    }
}
