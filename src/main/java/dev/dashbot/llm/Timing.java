package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The deadlines, and the clock that retries and look-ups go by.
 *
 * @param idle how long a model may write nothing
 * @param total how long one reply may take
 * @param probe how long Ollama may take to describe its models
 */
record Timing(Duration idle, Duration total, Duration probe, LongSupplier nanoTime, Pause pause) {
    /** By default half an hour, in which a model on a CPU writes its longest reply at three tokens a second. */
    private static final int IDLE_PERIODS_IN_TOTAL = 10;

    private static final Duration PROBE = Duration.ofSeconds(2);

    /** Waits between attempts, and returns early on cancelling. */
    interface Pause {
        void await(Duration length, Cancellation cancellation);
    }

    static Timing of(Duration idle) {
        return new Timing(idle, idle.multipliedBy(IDLE_PERIODS_IN_TOTAL), PROBE, System::nanoTime, Timing::await);
    }

    Timing withTotal(Duration limit) {
        return new Timing(idle, limit, probe, nanoTime, pause);
    }

    Duration since(long startNanos) {
        return Duration.ofNanos(nanoTime.getAsLong() - startNanos);
    }

    private static void await(Duration length, Cancellation cancellation) {
        CountDownLatch cancelled = new CountDownLatch(1);
        cancellation.onCancel(cancelled::countDown);
        try {
            if (cancelled.await(length.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new CancellationException();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
