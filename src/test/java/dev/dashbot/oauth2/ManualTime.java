package dev.dashbot.oauth2;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Time that passes only when a test says so. */
final class ManualTime implements Timekeeper {
    private record Timer(Duration delay, Instant due, CompletableFuture<Duration> future) {}

    private final List<Timer> timers = new ArrayList<>();
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");

    @Override
    public synchronized Instant now() {
        return now;
    }

    @Override
    public synchronized CompletableFuture<Duration> after(Duration delay) {
        Timer timer = new Timer(delay, now.plus(delay), new CompletableFuture<>());
        timers.add(timer);
        notifyAll();
        return timer.future();
    }

    synchronized void pass(long seconds) {
        now = now.plusSeconds(seconds);
        List<Timer> due =
                timers.stream().filter(timer -> !timer.due().isAfter(now)).toList();
        timers.removeAll(due);
        due.forEach(timer -> timer.future().complete(timer.delay()));
    }

    /** Blocks until something waits for exactly this long. */
    synchronized CompletableFuture<Duration> awaitTimer(long seconds) throws InterruptedException {
        while (true) {
            for (Timer timer : timers) {
                if (timer.delay().equals(Duration.ofSeconds(seconds))) {
                    return timer.future();
                }
            }
            wait();
        }
    }
}
