package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Proxies;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP exchange under deadlines. A deadline or a cancel closes the connection from another thread, which ends
 * whatever the caller is blocked in; {@link #missedDeadline} then tells why.
 */
final class Call implements AutoCloseable {
    enum Deadline {
        IDLE,
        TOTAL
    }

    private final Transport transport;
    private final ScheduledExecutorService timer;
    private final Consumer<Call> onClose;
    private final Cancellation hangUp = new Cancellation();
    private final long endNanos;
    private volatile long idleNanos;
    private volatile long progressNanos = System.nanoTime();
    private volatile boolean isCancelled;
    private volatile @Nullable Deadline missed;
    private @Nullable Future<?> nextCheck;

    Call(Transport transport, ScheduledExecutorService timer, Duration idle, Duration total, Consumer<Call> onClose) {
        this.transport = transport;
        this.timer = timer;
        this.onClose = onClose;
        this.idleNanos = idle.toNanos();
        this.endNanos = progressNanos + total.toNanos();
    }

    Transport.Response send(Transport.Request request) throws IOException {
        try {
            return transport.send(request, hangUp);
        } catch (RuntimeException failure) {
            // HttpClient throws these, even a NullPointerException, if it is closed between two of its steps.
            if (hangUp.isCancelled()) {
                throw new IOException(failure);
            }
            throw failure;
        }
    }

    Optional<Proxies.Server> proxy() {
        return transport.proxy();
    }

    /** Starts the idle period anew. */
    void progress() {
        progressNanos = System.nanoTime();
    }

    /** Allows at most this much silence from now on. */
    void shortenIdle(Duration idle) {
        progress();
        idleNanos = Math.min(idleNanos, idle.toNanos());
        watch();
    }

    Optional<Deadline> missedDeadline() {
        return Optional.ofNullable(missed);
    }

    void cancel() {
        isCancelled = true;
        hangUp();
    }

    void throwIfCancelled() {
        if (isCancelled) {
            throw new CancellationException();
        }
    }

    /** Checks the deadlines now, and again when the nearer one is due. */
    synchronized void watch() {
        if (hangUp.isCancelled()) {
            return;
        }
        long now = System.nanoTime();
        long idleLeft = progressNanos + idleNanos - now;
        long totalLeft = endNanos - now;
        if (idleLeft <= 0 || totalLeft <= 0) {
            missed = idleLeft <= 0 ? Deadline.IDLE : Deadline.TOTAL;
            hangUp();
        } else {
            stopWatching();
            nextCheck = timer.schedule(this::watch, Math.min(idleLeft, totalLeft), TimeUnit.NANOSECONDS);
        }
    }

    @Override
    public void close() {
        hangUp();
        onClose.accept(this);
    }

    private synchronized void hangUp() {
        stopWatching();
        hangUp.cancel();
    }

    private void stopWatching() {
        if (nextCheck != null) {
            nextCheck.cancel(false);
        }
    }
}
