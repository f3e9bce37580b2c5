package dev.dashbot.cli;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads a standard input that nobody asked for. Scripts and CI often leave one open and never write to it, and that
 * can't be told from a slow writer, so the wait is bounded.
 */
final class PipedInput {
    /** Beside Java's own start, enough for a local program such as pbpaste. */
    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);

    private static final Duration LATER_WAIT = Duration.ofSeconds(10);

    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(16);
    private final InputStream input;
    private volatile @Nullable IOException failure;

    PipedInput(InputStream input) {
        this.input = input;
    }

    /** All of it; empty if it stayed open and silent. One that stalls midway is a {@link Problem}. */
    Optional<byte[]> read() throws InterruptedException {
        return read(FIRST_WAIT, LATER_WAIT);
    }

    Optional<byte[]> read(Duration firstWait, Duration laterWait) throws InterruptedException {
        new DaemonThreads("input").newThread(this::pump).start();
        byte[] chunk = chunks.poll(firstWait.toMillis(), TimeUnit.MILLISECONDS);
        if (chunk == null) {
            return Optional.empty();
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (chunk != null && chunk.length > 0) {
            all.writeBytes(chunk);
            if (all.size() > Limits.MAX_BYTES) {
                throw Limits.tooLarge("The input");
            }
            chunk = chunks.poll(laterWait.toMillis(), TimeUnit.MILLISECONDS);
        }
        if (chunk == null || (failure != null && all.size() > 0)) {
            throw Problem.invalid(
                    "stalled_input",
                    "Standard input stopped before its end, so nothing was asked. Add - to wait for it, or < /dev/null to ignore it.");
        }
        return Optional.of(all.toByteArray());
    }

    /** An empty chunk marks the end. */
    private void pump() {
        try {
            byte[] chunk;
            do {
                chunk = next();
                chunks.put(chunk);
            } while (chunk.length > 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private byte[] next() {
        byte[] buffer = new byte[64 * 1024];
        try {
            return Arrays.copyOf(buffer, Math.max(0, input.read(buffer)));
        } catch (IOException e) {
            // As under nohup, which leaves an input that can't be read.
            failure = e;
            return new byte[0];
        }
    }
}
