package dev.dashbot.store;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has a feed catch up, on one thread, whenever any process may have written, and again until that succeeds. */
public final class Follower implements AutoCloseable {
    private static final Logger TERMINAL = LoggerFactory.getLogger(Follower.class);

    /** Feels immediate, and gathers a burst of writes into a few calls a second. */
    private static final long INTERVAL_MS = 250;

    private final ScheduledExecutorService timer;
    private final Peers peers;
    private final String subject;
    private final Runnable catchUp;
    private long seenPulse = -1;
    private boolean isFailing;

    @SuppressWarnings("FutureReturnValueIgnored") // follow() reports its own failures.
    public Follower(Store store, String subject, Runnable catchUp) {
        this.subject = subject;
        this.catchUp = catchUp;
        peers = store.peers();
        peers.join();
        timer = Executors.newSingleThreadScheduledExecutor(new DaemonThreads(subject));
        timer.scheduleWithFixedDelay(this::follow, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private void follow() {
        long pulse = peers.pulse();
        try {
            if (pulse != seenPulse) {
                catchUp.run();
                seenPulse = pulse;
                isFailing = false;
            }
        } catch (RuntimeException | VirtualMachineError e) {
            if (!isFailing && !timer.isShutdown()) {
                report(e);
            }
            isFailing = true;
        }
    }

    private void report(Throwable failure) {
        if (failure instanceof Problem problem) {
            TERMINAL.warn("Live updates of the {} are delayed. {}", subject, problem.detail());
        } else {
            TERMINAL.error("Live updates of the {} are delayed: the database could not be read", subject, failure);
        }
    }
}
