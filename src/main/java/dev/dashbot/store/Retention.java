package dev.dashbot.store;

import java.time.Duration;

/**
 * How much of its past a workspace keeps.
 *
 * @param age for undo records, for what was deleted, and for files that nothing uses
 * @param changes how many of the newest changes are kept for followers of the log, beside those that can be undone
 * @param historyBytes for all requests together; each one's last send is kept even so
 */
public record Retention(Duration age, int changes, int sendsPerRequest, long historyBytes, int prompts) {
    public static final Retention STANDARD = new Retention(Duration.ofDays(30), 100_000, 200, 1L << 30, 1000);
}
