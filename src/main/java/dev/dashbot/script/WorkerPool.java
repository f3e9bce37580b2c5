package dev.dashbot.script;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.DaemonThreads;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Lends out workers, and starts them as they are needed. One serves a stream of quick scripts; another starts only
 * when a script has been kept waiting by a slow one.
 */
final class WorkerPool implements AutoCloseable {
    private static final int MAX_WORKERS = 8;

    /** A start takes seconds of a core. More at once would starve the scripts that run, and so call for still more. */
    private static final int MAX_STARTING = 2;

    /** Far longer than a usual script, and less than a worker takes to start. */
    private static final long PATIENCE_MS = 300;

    /** A worker holds over 100 MB, which a laptop should get back. */
    private static final Duration MAX_IDLE = Duration.ofMinutes(10);

    private record Idle(WorkerProcess worker, long sinceNanos) {}

    private final ScheduledExecutorService background =
            Executors.newScheduledThreadPool(MAX_WORKERS, new DaemonThreads("scripts"));
    private final Set<WorkerProcess> all = new HashSet<>();
    private final Deque<Idle> idle = new ArrayDeque<>();
    private int starting;
    private int waiting;
    private long lastProgressNanos;
    private int failures;
    private String lastFailure = "";
    private boolean isClosed;

    /** Starts the first worker in the background, if there is none. */
    synchronized void prepare() {
        if (all.isEmpty() && !isClosed) {
            start();
        }
    }

    /** Blocks until a worker is free. Throws a {@link CancellationException} if cancelled meanwhile. */
    synchronized WorkerProcess take(Cancellation cancellation) throws IOException {
        int failuresBefore = failures;
        waiting++;
        try {
            while (true) {
                cancellation.throwIfCancelled();
                Idle next = idle.pollFirst();
                if (next != null && next.worker().isUsable()) {
                    lastProgressNanos = System.nanoTime();
                    return next.worker();
                } else if (next != null) {
                    all.remove(next.worker());
                } else if (isClosed) {
                    throw new CancellationException();
                } else if (failures > failuresBefore && all.isEmpty()) {
                    throw new IOException(lastFailure);
                } else {
                    startIfShort();
                    wait(PATIENCE_MS / 3);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            waiting--;
        }
    }

    synchronized void giveBack(WorkerProcess worker) {
        if (worker.isUsable()) {
            lastProgressNanos = System.nanoTime();
            idle.addFirst(new Idle(worker, lastProgressNanos));
        } else {
            all.remove(worker);
        }
        notifyAll();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        all.forEach(WorkerProcess::kill);
        background.shutdownNow();
        notifyAll();
    }

    private void startIfShort() {
        boolean isHeldUp = all.size() > starting && System.nanoTime() - lastProgressNanos > PATIENCE_MS * 1_000_000;
        if (all.isEmpty() || (isHeldUp && starting < Math.min(waiting, MAX_STARTING) && all.size() < MAX_WORKERS)) {
            start();
        }
    }

    private void start() {
        try {
            WorkerProcess worker = new WorkerProcess();
            all.add(worker);
            starting++;
            lastProgressNanos = System.nanoTime();
            background.execute(() -> awaitStart(worker));
        } catch (IOException e) {
            failed(e);
        }
    }

    private void awaitStart(WorkerProcess worker) {
        try {
            worker.awaitReady();
        } catch (IOException e) {
            worker.kill();
            failed(e);
        }
        synchronized (this) {
            starting--;
            giveBack(worker);
        }
        retireOnceIdle(worker);
    }

    private synchronized void failed(IOException cause) {
        failures++;
        lastFailure = String.valueOf(cause.getMessage());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It can't fail, and closing cancels it.
    private synchronized void retireOnceIdle(WorkerProcess worker) {
        if (idle.removeIf(
                entry -> entry.worker() == worker && System.nanoTime() - entry.sinceNanos() > MAX_IDLE.toNanos())) {
            all.remove(worker);
            worker.kill();
        } else if (all.contains(worker) && !isClosed) {
            background.schedule(() -> retireOnceIdle(worker), 1, TimeUnit.MINUTES);
        }
    }
}
