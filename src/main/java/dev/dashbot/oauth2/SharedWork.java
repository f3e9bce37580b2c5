package dev.dashbot.oauth2;

import dev.dashbot.base.Cancellation;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Does a piece of work once for all who wait for it. It has a thread of its own, so any of them can leave. */
final class SharedWork<T> {
    private static final class Job<T> {
        final CompletableFuture<T> result = new CompletableFuture<>();
        final Cancellation abandoned = new Cancellation();
        int waiters;
        boolean mustFinish;
    }

    private final Map<String, Job<T>> jobs = new HashMap<>();
    private final Executor threads;

    SharedWork(Executor threads) {
        this.threads = threads;
    }

    /**
     * Gives or throws what the key's work does, or throws a {@link CancellationException} on leaving.
     *
     * @param mustFinish whether the work goes on once no one waits; if not, it is cancelled then
     */
    T await(String key, boolean mustFinish, Cancellation leaving, Function<Cancellation, T> work) {
        leaving.throwIfCancelled();
        Job<T> job = join(key, mustFinish, work);
        CompletableFuture<T> own = job.result.copy();
        leaving.onCancel(() -> own.cancel(false));
        try {
            return own.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            if (leave(key, job)) {
                job.abandoned.cancel();
            }
        }
    }

    private synchronized Job<T> join(String key, boolean mustFinish, Function<Cancellation, T> work) {
        Job<T> job = jobs.computeIfAbsent(key, absent -> start(key, work));
        job.waiters++;
        job.mustFinish |= mustFinish;
        return job;
    }

    private Job<T> start(String key, Function<Cancellation, T> work) {
        Job<T> job = new Job<>();
        job.result.completeAsync(
                () -> {
                    try {
                        return work.apply(job.abandoned);
                    } finally {
                        remove(key, job);
                    }
                },
                threads);
        return job;
    }

    /** Whether the job is abandoned. */
    private synchronized boolean leave(String key, Job<T> job) {
        job.waiters--;
        return job.waiters == 0 && !job.mustFinish && remove(key, job);
    }

    private synchronized boolean remove(String key, Job<T> job) {
        return jobs.remove(key, job);
    }
}
