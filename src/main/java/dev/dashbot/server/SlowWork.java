package dev.dashbot.server;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A thread for each piece of work that waits for a model or an API. Work that it can't take is a {@link Problem}. */
final class SlowWork implements Executor {
    /** Every chat that may run or wait, and about as many sends. */
    private static final int MAX_THREADS = 2000;

    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            0, MAX_THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), new DaemonThreads("work"));

    @Override
    public void execute(Runnable work) {
        try {
            threads.execute(work);
        } catch (RejectedExecutionException e) {
            throw isClosed() ? Problem.stopping() : Problem.busy("2,000 chats, sends and imports at once");
        }
    }

    /** Takes no more work. What has begun goes on. */
    void close() {
        threads.shutdown();
    }

    boolean isClosed() {
        return threads.isShutdown();
    }

    /** Whether all work has ended in that time. */
    boolean awaitEnd(Duration patience) {
        try {
            return threads.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
