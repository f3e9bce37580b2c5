package dev.dashbot.store;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Hashes;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Takes turns with all of the workspace's processes. Unlike a transaction's work, this may wait for the network. */
public final class Locks {
    interface Held {
        void release();
    }

    private static final Duration PAUSE = Duration.ofMillis(25);

    private final Engine engine;

    Locks(Engine engine) {
        this.engine = engine;
    }

    /** Waits for the name's turn, until it is cancelled. A holder that outlasts the patience is taken to hang. */
    public <T> T holding(String name, Duration patience, Cancellation cancellation, Supplier<T> work) {
        long number = Long.parseLong(Hashes.sha256(name).substring(0, 15), 16);
        long start = System.nanoTime();
        Optional<Held> held = engine.tryLock(number);
        while (held.isEmpty() && System.nanoTime() - start < patience.toNanos()) {
            cancellation.throwIfCancelled();
            LockSupport.parkNanos(PAUSE.toNanos());
            held = engine.tryLock(number);
        }
        try {
            return work.get();
        } finally {
            held.ifPresent(Held::release);
        }
    }
}
