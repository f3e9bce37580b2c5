package dev.dashbot.services;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import dev.dashbot.store.Pruner;
import dev.dashbot.store.Retention;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.LogEntry;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Prunes the workspace: on a timer in a process that stays, and now and then before a command. */
public final class Housekeeping implements AutoCloseable {
    private static final long FIRST_MINUTES = 1;
    private static final long INTERVAL_MINUTES = 10;

    /** Few enough to keep history near its bounds, and enough that hardly any command waits for pruning. */
    private static final int CHANGES_BETWEEN = 200;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("housekeeping"));

    /** Prunes in the background until it is closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    public Housekeeping(Services services) {
        Runnable task = () -> {
            try {
                prune(services);
            } catch (RuntimeException | VirtualMachineError e) {
                if (!timer.isShutdown()) {
                    services.faults().report("Pruning failed", e);
                }
            }
        };
        timer.scheduleWithFixedDelay(task, FIRST_MINUTES, INTERVAL_MINUTES, TimeUnit.MINUTES);
    }

    /** Prunes now if much has changed since any process last did. */
    public static void catchUp(Services services) {
        if (services.store().read(Tables::changesSincePruning) >= CHANGES_BETWEEN) {
            prune(services);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private static void prune(Services services) {
        try {
            new Pruner(services.store(), Retention.STANDARD).prune(Instant.now());
        } catch (Problem problem) {
            services.log().add(LogEntry.system("", "Pruning was put off. " + problem.detail()));
        }
    }
}
