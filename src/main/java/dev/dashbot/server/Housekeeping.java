package dev.dashbot.server;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import dev.dashbot.services.Services;
import dev.dashbot.store.Pruner;
import dev.dashbot.store.Retention;
import dev.dashbot.workspace.LogEntry;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Prunes the workspace while the server runs. */
final class Housekeeping implements AutoCloseable {
    private static final long FIRST_MINUTES = 1;
    private static final long INTERVAL_MINUTES = 10;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("housekeeping"));
    private final Services services;

    @SuppressWarnings("FutureReturnValueIgnored") // prune() reports its own failures.
    Housekeeping(Services services) {
        this.services = services;
        timer.scheduleWithFixedDelay(this::prune, FIRST_MINUTES, INTERVAL_MINUTES, TimeUnit.MINUTES);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void prune() {
        try {
            new Pruner(services.store(), Retention.STANDARD).prune(Instant.now());
        } catch (Problem problem) {
            services.log().add(LogEntry.system("", "Pruning was put off. " + problem.detail()));
        } catch (RuntimeException e) {
            if (!timer.isShutdown()) {
                services.faults().report("Pruning failed", e);
            }
        }
    }
}
