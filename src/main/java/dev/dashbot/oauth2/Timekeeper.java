package dev.dashbot.oauth2;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The clock and the waiting, which tests replace. */
public interface Timekeeper {
    Timekeeper SYSTEM = new Timekeeper() {
        @Override
        public Instant now() {
            return Instant.now();
        }

        @Override
        public CompletableFuture<Duration> after(Duration delay) {
            return new CompletableFuture<Duration>().completeOnTimeout(delay, delay.toMillis(), TimeUnit.MILLISECONDS);
        }
    };

    Instant now();

    /** Completes once the delay has passed, on a thread that must not be blocked. */
    CompletableFuture<Duration> after(Duration delay);
}
