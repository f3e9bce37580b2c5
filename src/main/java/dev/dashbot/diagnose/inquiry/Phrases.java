package dev.dashbot.diagnose.inquiry;

import dev.dashbot.base.Texts;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Words times and lists for a finding. */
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

    /** Such as "a, b and c". */
    public static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
