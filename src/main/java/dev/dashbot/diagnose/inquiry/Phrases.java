package dev.dashbot.diagnose.inquiry;

import dev.dashbot.base.Texts;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Words times for a finding. */
public final class Phrases {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Phrases() {}

    public static String time(Instant time) {
        return TIME.format(time);
    }

    /** In the largest unit that it fills at least twice, rounded down. */
    public static String span(Duration span) {
        if (span.toDays() >= 730) {
            return Texts.count(span.toDays() / 365, "year");
        } else if (span.toDays() >= 2) {
            return Texts.count(span.toDays(), "day");
        } else if (span.toHours() >= 2) {
            return Texts.count(span.toHours(), "hour");
        }
        return span.toMinutes() >= 2
                ? Texts.count(span.toMinutes(), "minute")
                : Texts.count(span.toSeconds(), "second");
    }
}
