package dev.dashbot.store;

import dev.dashbot.base.DaemonThreads;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the change log, so that it hears of other processes' changes as of this one's. */
public final class ChangeFeed implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ChangeFeed.class);

    /** Feels immediate, and gathers a burst of changes into a few calls a second. */
    private static final long INTERVAL_MS = 250;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("changes"));
    private final Store store;
    private final BiConsumer<Kind, Set<String>> listener;
    private long seen;

    /** Tells the listener, on one thread, the ids that changes from now on touch. It must not block. */
    @SuppressWarnings("FutureReturnValueIgnored") // poll() reports its own failures.
    public ChangeFeed(Store store, BiConsumer<Kind, Set<String>> listener) {
        this.store = store;
        this.listener = listener;
        seen = store.read(tables -> tables.changeLog().lastSeq());
        timer.scheduleWithFixedDelay(this::poll, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private void poll() {
        try {
            long last = store.read(tables -> tables.changeLog().lastSeq());
            if (last > seen) {
                store.read(tables -> tables.changeLog().touched(seen, last)).forEach(listener);
                seen = last;
            }
        } catch (RuntimeException e) {
            if (!timer.isShutdown()) {
                LOG.error("Live updates are delayed: the change log could not be read", e);
            }
        }
    }
}
