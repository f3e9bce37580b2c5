package dev.dashbot.base;

import static java.util.Objects.requireNonNullElseGet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a part of the heap among the large bodies that are in flight, so that many at once take turns instead of
 * exhausting it. A thread claims room as it reads, and keeps that until its piece of work ends. When the room is used
 * up, one thread at a time may overdraw, so those that hold half a body each can't wait for one another for ever.
 */
public final class BodyMemory {
    /** Most bodies are smaller, and never wait. */
    private static final int FREE_BYTES = 64 * 1024;

    /** A body is copied as its buffer grows, and again as it is sealed. */
    private static final int COPIES = 3;

    /** Its start also becomes text and JSON, several times over. */
    private static final int TEXT_COPIES = 6;

    private static final int TEXT_BYTES = 2 * 1024 * 1024;
    private static final long LOOK_AGAIN_MS = 50;

    /** For work that has no time-out of its own. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final class Claim {
        long bytes;
        long held;
        boolean overdraws;
    }

    @SuppressWarnings("ThreadLocalUsage") // One for each workspace, and emptied after each piece of work.
    private final ThreadLocal<@Nullable Claim> claims = new ThreadLocal<>();

    private final long capacity;
    private long used;
    private boolean isOverdrawn;

    public BodyMemory() {
        this(Runtime.getRuntime().maxMemory() / 4);
    }

    BodyMemory(long capacity) {
        this.capacity = capacity;
    }

    /**
     * Does one piece of work, which may be a part of another, and then gives back what it has claimed. Outside of any,
     * nothing is counted.
     */
    public <T> T lend(Supplier<T> work) {
        Claim outer = claims.get();
        Claim claim = requireNonNullElseGet(outer, Claim::new);
        long before = claim.bytes;
        claims.set(claim);
        try {
            return work.get();
        } finally {
            claims.set(outer);
            claim.bytes = before;
            if (claim.held > cost(before)) {
                shrink(claim);
            }
        }
    }

    public void lend(Runnable work) {
        lend(() -> {
            work.run();
            return work;
        });
    }

    /** Blocks until there is room for that many more bytes. After half a minute, it throws a {@link Problem}. */
    public void claim(long bytes) {
        long start = System.nanoTime();
        claim(bytes, () -> System.nanoTime() - start > PATIENCE.toNanos());
    }

    /** The same, but it throws once {@code isOver} holds while it waits. */
    public void claim(long bytes, BooleanSupplier isOver) {
        Claim claim = claims.get();
        if (claim == null) {
            return;
        }
        claim.bytes += bytes;
        if (cost(claim.bytes) > claim.held) {
            grow(claim, isOver);
        }
    }

    /** A stream that tells {@code claim} of all that is read from it. */
    public static InputStream counting(InputStream source, LongConsumer claim) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                claim.accept(Math.max(count, 0));
                return count;
            }
        };
    }

    private static long cost(long bytes) {
        return bytes <= FREE_BYTES ? 0 : COPIES * bytes + TEXT_COPIES * Math.min(bytes, TEXT_BYTES);
    }

    /** The one that overdraws leaves the room to the others, so a long stream doesn't hold them up. */
    private synchronized void grow(Claim claim, BooleanSupplier isOver) {
        long more = cost(claim.bytes) - claim.held;
        while (!claim.overdraws && used + more > capacity) {
            if (!isOverdrawn) {
                isOverdrawn = true;
                claim.overdraws = true;
                used -= claim.held;
            } else if (isOver.getAsBoolean()) {
                throw Problem.busy("memory for large bodies");
            } else {
                pause();
            }
        }
        used += claim.overdraws ? 0 : more;
        claim.held += more;
    }

    @SuppressWarnings("WaitNotInLoop") // Its caller loops.
    private void pause() {
        try {
            wait(LOOK_AGAIN_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private synchronized void shrink(Claim claim) {
        long less = claim.held - cost(claim.bytes);
        claim.held -= less;
        if (!claim.overdraws) {
            used -= less;
        } else if (claim.held == 0) {
            claim.overdraws = false;
            isOverdrawn = false;
        }
        notifyAll();
    }
}
