package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** The waits between one call's attempts. Someone is watching the chat, so they last a few seconds in all. */
final class Backoff {
    private static final int MAX_RETRIES = 3;
    private static final long FIRST_WAIT_MILLIS = 400;
    private static final Duration BUDGET = Duration.ofSeconds(6);

    private final Timing timing;
    private final Cancellation cancellation;
    private int retries;
    private long firstFailureNanos;

    Backoff(Timing timing, Cancellation cancellation) {
        this.timing = timing;
        this.cancellation = cancellation;
    }

    /** Waits, at least as long as the server asked, and returns true; or returns false if it is time to give up. */
    boolean await(Duration asked) {
        if (retries == 0) {
            firstFailureNanos = timing.nanoTime().getAsLong();
        }
        long millis = FIRST_WAIT_MILLIS << retries;
        // The spread keeps calls that failed together from returning together.
        Duration own = Duration.ofMillis(millis + ThreadLocalRandom.current().nextLong(millis / 2));
        Duration wait = asked.compareTo(own) > 0 ? asked : own;
        if (retries == MAX_RETRIES || timing.since(firstFailureNanos).plus(wait).compareTo(BUDGET) > 0) {
            return false;
        }
        retries++;
        timing.pause().await(wait, cancellation);
        return true;
    }
}
