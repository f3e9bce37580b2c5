package dev.dashbot.base;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The one spelling of a moment in stored documents. */
public final class Times {
    private Times() {}

    /** In ISO 8601 and UTC, to the millisecond. */
    public static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
