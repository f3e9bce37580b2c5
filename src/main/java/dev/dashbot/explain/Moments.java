package dev.dashbot.explain;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and words the times that headers give. */
final class Moments {
    private static final Pattern NUMBER = Pattern.compile("@?(\\d{1,13})(?:\\.\\d+)?");

    /** As Go prints a length of time, such as "6m0s" or "20ms". */
    private static final Pattern SPAN =
            Pattern.compile("(?=\\d)(?:(\\d{1,6})h)?(?:(\\d{1,6})m(?!s))?(?:(\\d{1,6})(?:\\.\\d+)?s)?(?:[\\d.]+ms)?");

    /** A larger number of seconds, 31 years, is a date. */
    private static final long EPOCH_FROM = 1_000_000_000L;

    private Moments() {}

    /** An HTTP date, or one in ISO 8601. */
    static Optional<Instant> parse(String text) {
        try {
            String dated = text.matches("\\d{4}-\\d\\d-\\d\\d") ? text + "T00:00:00Z" : text.replace(" UTC", " GMT");
            return Optional.of(OffsetDateTime.parse(
                            dated.replaceFirst("^[A-Za-z]{3}, ", ""),
                            dated.matches("\\d{4}-.*")
                                    ? DateTimeFormatter.ISO_OFFSET_DATE_TIME
                                    : DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeException notDate) {
            return Optional.empty();
        }
    }

    /** A date, seconds or milliseconds since 1970, or a length of time from {@code now}. */
    static Optional<Instant> parse(String text, Instant now) {
        Matcher number = NUMBER.matcher(text);
        Matcher span = SPAN.matcher(text);
        if (number.matches()) {
            long value = Long.parseLong(number.group(1));
            return Optional.of(
                    value < EPOCH_FROM
                            ? now.plusSeconds(value)
                            : value < EPOCH_FROM * 1000 ? Instant.ofEpochSecond(value) : Instant.ofEpochMilli(value));
        } else if (span.matches()) {
            return Optional.of(now.plusSeconds(part(span, 1) * 3600 + part(span, 2) * 60 + part(span, 3)));
        }
        return parse(text);
    }

    /** Such as "5 minutes after this response, at 14:05 UTC". */
    static String after(Instant now, Instant moment) {
        long seconds = Duration.between(now, moment).toSeconds();
        if (seconds < 1) {
            return "at once";
        }
        String clock = seconds < 120
                ? ""
                : seconds < 86_400 ? ", at " + format("HH:mm", moment) + " UTC" : ", on " + day(moment);
        return Words.seconds(seconds) + " after this response" + clock;
    }

    static String day(Instant moment) {
        return format("d MMMM uuuu", moment);
    }

    private static String format(String pattern, Instant moment) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment.atOffset(ZoneOffset.UTC));
    }

    private static long part(Matcher span, int group) {
        return Long.parseLong(requireNonNullElse(span.group(group), "0"));
    }
}
