package dev.dashbot.explain;

import dev.dashbot.workspace.Row;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How long a response may be reused, whether a cache gave it, and how to ask whether it has changed. */
final class Caching implements Point {
    private static final Pattern MAX_AGE = Pattern.compile("(?<![\\w-])max-age=\"?(\\d{1,12})");

    @Override
    public List<Remark> about(Subject subject) {
        String control = subject.header("Cache-Control").orElse("").toLowerCase(Locale.ROOT);
        if (!subject.isAccepted()
                || !subject.method().matches("GET|HEAD")
                || subject.response().status() == 304
                || control.contains("no-store")) {
            return List.of();
        }
        String message = Words.sentences(
                hit(subject), lifetime(subject, control), exposure(subject, control), validator(subject));
        return message.isEmpty() ? List.of() : Remark.one("caching", message);
    }

    private static String hit(Subject subject) {
        long age = subject.header("Age").flatMap(OuterValues::parse).orElse(0L);
        boolean isHit = Stream.of("X-Cache", "CF-Cache-Status", "Cache-Status", "X-Cache-Status")
                .flatMap(name -> subject.header(name).stream())
                .anyMatch(value -> value.toLowerCase(Locale.ROOT).contains("hit"));
        return age > 0
                ? "A cache gave this answer, which is " + Words.seconds(age) + " old."
                : isHit ? "A cache gave this answer." : "";
    }

    private static String lifetime(Subject subject, String control) {
        Matcher maxAge = MAX_AGE.matcher(control);
        long seconds = maxAge.find()
                ? Long.parseLong(maxAge.group(1))
                : subject.header("Expires")
                        .flatMap(Moments::parse)
                        .map(end -> Duration.between(subject.time(), end).toSeconds())
                        .orElse(0L);
        if (seconds <= 0 || control.contains("no-cache")) {
            return "";
        }
        return "It may be cached for " + Words.seconds(seconds)
                + (control.contains("private") ? ", by your client only." : ".");
    }

    private static String exposure(Subject subject, String control) {
        boolean isExposed = control.contains("public")
                && Row.header(subject.evidence().exchange().sent().headers(), "Authorization")
                        .isPresent()
                && !subject.header("Vary").orElse("").toLowerCase(Locale.ROOT).contains("authorization");
        return isExposed
                ? "It is marked `public` though it was asked for with credentials, so a shared cache may give it to others."
                : "";
    }

    private static String validator(Subject subject) {
        return subject.header("ETag")
                .map(tag -> "If-None-Match: " + tag)
                .or(() -> subject.header("Last-Modified").map(date -> "If-Modified-Since: " + date))
                .map(header -> "With " + subject.quote(header) + " you get a bodiless 304 until it changes.")
                .orElse("");
    }
}
