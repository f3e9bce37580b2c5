package dev.dashbot.base;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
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
    }

    @SuppressWarnings("ThreadLocalUsage") // One for each workspace, and emptied after each piece of work.
    private final ThreadLocal<@Nullable Claim> claims = new ThreadLocal<>();

    private final long capacity;
    private long used;
    private @Nullable Claim overdrawing;

    public BodyMemory() {
        this(Runtime.getRuntime().maxMemory() / 4);
    }

    BodyMemory(long capacity) {
        this.capacity = capacity;
    }

    /** Does one piece of work, and then gives back what it has claimed. Outside of one, nothing is counted. */
    public void lend(Runnable work) {
        Claim claim = new Claim();
        claims.set(claim);
        try {
            work.run();
        } finally {
            claims.remove();
            if (claim.bytes > FREE_BYTES) {
                giveBack(claim);
            }
        }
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
        if (claim.bytes > FREE_BYTES) {
            grow(claim, COPIES * claim.bytes + TEXT_COPIES * Math.min(claim.bytes, TEXT_BYTES), isOver);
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

    @SuppressWarnings("ReferenceEquality") // A claim has no equals of its own.
    private synchronized void grow(Claim claim, long wanted, BooleanSupplier isOver) {
        while (overdrawing != claim && used + wanted - claim.held > capacity) {
            if (overdrawing == null) {
                overdrawing = claim;
            } else if (isOver.getAsBoolean()) {
                throw Problem.busy("memory for large bodies");
            } else {
                pause();
            }
        }
        used += wanted - claim.held;
        claim.held = wanted;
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

    @SuppressWarnings("ReferenceEquality") // A claim has no equals of its own.
    private synchronized void giveBack(Claim claim) {
        used -= claim.held;
        if (overdrawing == claim) {
            overdrawing = null;
        }
        notifyAll();
    }
}
