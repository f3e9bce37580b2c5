package dev.dashbot.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How much of a rate limit is left, and when it is renewed. */
final class RateLimit implements Point {
    private static final Pattern REMAINING = Pattern.compile("(?i)(.*rate-?limit.*)remaining(.*)");
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\d{1,15}");

    /** With no more than one part in so many left, it is time to slow down. */
    private static final int LOW = 10;

    private record Quota(long remaining, Optional<Long> limit, Optional<String> reset, String unit) {
        double share() {
            return remaining / (double) Math.max(1, limit.orElse(remaining));
        }
    }

    @Override
    public List<Remark> about(Subject subject) {
        return Stream.concat(separate(subject), combined(subject).stream())
                .min(Comparator.comparingDouble(Quota::share))
                .filter(quota -> subject.isAccepted() || quota.remaining() == 0)
                .map(quota -> describe(subject, quota))
                .orElseGet(() -> retry(subject));
    }

    private static List<Remark> describe(Subject subject, Quota quota) {
        Optional<String> reset = subject.header("Retry-After")
                .filter(wait -> quota.remaining() == 0)
                .or(quota::reset)
                .flatMap(value -> Moments.parse(value, subject.time()))
                .map(moment -> Moments.after(subject.time(), moment));
        String left = quota.remaining() == 0
                ? "The rate limit"
                        + quota.limit()
                                .map(limit -> " of " + Words.count(limit, quota.unit()))
                                .orElse("") + " is used up"
                : "The rate limit has "
                        + quota.limit()
                                .map(limit ->
                                        Words.number(quota.remaining()) + " of " + Words.count(limit, quota.unit()))
                                .orElse(Words.count(quota.remaining(), quota.unit()))
                        + " left";
        String step = quota.remaining() == 0
                ? "Wait for the reset before you send again."
                : quota.share() * LOW <= 1 ? "Slow down, or the API will soon refuse calls." : "";
        return Remark.one(
                "rate_limit", left + reset.map(when -> ", and resets " + when).orElse("") + ".", step);
    }

    private static List<Remark> retry(Subject subject) {
        return subject.header("Retry-After")
                .filter(wait -> subject.response().status() >= 400)
                .flatMap(wait -> Moments.parse(wait, subject.time()))
                .map(moment ->
                        Remark.one("retry_after", "You may try again " + Moments.after(subject.time(), moment) + "."))
                .orElse(List.of());
    }

    /** A header each, in any vendor's spelling, such as X-RateLimit-Remaining-Tokens. */
    private static Stream<Quota> separate(Subject subject) {
        return subject.response().headers().stream().flatMap(header -> {
            Matcher name = REMAINING.matcher(header.name());
            if (!name.matches()) {
                return Stream.empty();
            }
            Function<String, Optional<String>> sibling = word -> subject.header(name.group(1) + word + name.group(2));
            String unit = header.name().toLowerCase(Locale.ROOT).contains("token") ? "token" : "call";
            return number(header.value())
                    .map(left -> new Quota(
                            left, sibling.apply("limit").flatMap(RateLimit::number), sibling.apply("reset"), unit))
                    .stream();
        });
    }

    /** The one header of the IETF's drafts. */
    private static Optional<Quota> combined(Subject subject) {
        String header = subject.header("RateLimit").orElse("") + ";"
                + subject.header("RateLimit-Policy").orElse("");
        return member(header, "r|remaining")
                .flatMap(RateLimit::number)
                .map(left -> new Quota(
                        left, member(header, "q|limit").flatMap(RateLimit::number), member(header, "t|reset"), "call"));
    }

    private static Optional<String> member(String header, String names) {
        return Pattern.compile("\\b(?:" + names + ")=(\\d+)")
                .matcher(header)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static Optional<Long> number(String text) {
        Matcher digits = LEADING_NUMBER.matcher(text.strip());
        return digits.lookingAt() ? Optional.of(Long.parseLong(digits.group())) : Optional.empty();
    }
}
