package dev.dashbot.cli;

import dev.dashbot.base.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Turns the end of the process into a cancellation, and gives the command a moment to store its result and close. */
final class CtrlC implements AutoCloseable {
    private static final long GRACE_SECONDS = 5;

    private final Cancellation cancellation = new Cancellation();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::cancelAndWait);

    CtrlC() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    Cancellation cancellation() {
        return cancellation;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The process ends with the signal's exit code, which an exit of the command's own could replace.
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(GRACE_SECONDS));
        }
    }

    private void cancelAndWait() {
        cancellation.cancel();
        try {
            closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
