package dev.dashbot.imports.curl;

import dev.dashbot.workspace.Row;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the argument of {@code -z}: a sign for the kind of condition, and a date whose parts come in any order. */
final class TimeCondition {
    private static final DateTimeFormatter HTTP_DATE =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US);
    private static final Pattern TOKEN = Pattern.compile(
            "(?<time>\\d\\d?:\\d\\d(?::\\d\\d)?)|(?<offset>(?<=[ A-Z])[+-]\\d{4})|(?<number>\\d{1,8})|[A-Za-z]++");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern WEEKDAY = Pattern.compile("(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]{0,3}day)?");
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("gmt", 0),
            Map.entry("ut", 0),
            Map.entry("utc", 0),
            Map.entry("z", 0),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("jst", 9),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7));

    private int year = -1;
    private int month = -1;
    private int day = -1;
    private LocalTime time = LocalTime.MIDNIGHT;
    private ZoneOffset zone = ZoneOffset.UTC;

    private TimeCondition() {}

    static Optional<Row> header(String argument) {
        String name = "If-Modified-Since";
        if (argument.startsWith("-")) {
            name = "If-Unmodified-Since";
        } else if (argument.startsWith("=")) {
            name = "Last-Modified";
        }
        try {
            return Optional.of(Row.of(name, HTTP_DATE.format(new TimeCondition().read(argument))));
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    private OffsetDateTime read(String text) {
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group("time") != null) {
                time = LocalTime.parse(token.group(), DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.US));
            } else if (token.group("offset") != null) {
                zone = ZoneOffset.of(token.group());
            } else if (token.group("number") != null) {
                readNumber(token.group());
            } else {
                readName(token.group().toLowerCase(Locale.ROOT));
            }
        }
        if (year < 0) {
            throw new DateTimeException("no year");
        }
        return LocalDate.of(year, month, day).atTime(time).atOffset(zone).withOffsetSameInstant(ZoneOffset.UTC);
    }

    private void readNumber(String digits) {
        int number = Integer.parseInt(digits);
        if (digits.length() == 8) {
            year = number / 10_000;
            month = number / 100 % 100;
            day = number % 100;
        } else if (day < 0 && number >= 1 && number <= 31) {
            day = number;
        } else if (number < 100) {
            year = number + (number > 70 ? 1900 : 2000);
        } else {
            year = number;
        }
    }

    private void readName(String name) {
        Integer hours = ZONE_HOURS.get(name);
        if (hours != null) {
            zone = ZoneOffset.ofHours(hours);
        } else if (MONTHS.contains(name)) {
            month = MONTHS.indexOf(name) + 1;
        } else if (!WEEKDAY.matcher(name).matches()) {
            throw new DateTimeException("unknown word");
        }
    }
}
