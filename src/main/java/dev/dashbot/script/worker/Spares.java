package dev.dashbot.script.worker;

import dev.dashbot.base.DaemonThreads;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sets up the next script's context while this one runs. For a short script, setting up is most of the work. */
final class Spares {
    private final Executor background = Executors.newSingleThreadExecutor(new DaemonThreads("spares"));
    private final Supplier<Host> maker;
    private @Nullable CompletableFuture<Host> next;

    Spares(Supplier<Host> maker) {
        this.maker = maker;
    }

    /** A context that no script has seen. */
    Host take() {
        Host host = ready();
        next = CompletableFuture.supplyAsync(maker, background);
        return host;
    }

    private Host ready() {
        try {
            return next == null ? maker.get() : next.join();
        } catch (CompletionException failed) {
            // The last script may have taken all the memory meanwhile.
            return maker.get();
        }
    }
}
