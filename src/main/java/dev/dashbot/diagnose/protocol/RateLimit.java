package dev.dashbot.diagnose.protocol;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Phrases;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rate limit is used up, or the service asks for a pause. */
final class RateLimit implements Rule {
    /** A reset beyond this is a point in time; below it, a number of seconds to wait. */
    private static final long EPOCH_SECONDS = 1_000_000_000L;

    private static final Pattern STRUCTURED = Pattern.compile("\\b(?:reset|t)=(\\d+)");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        boolean isLimit = reaction.is(429)
                || (reaction.is(403)
                        && (header(reaction, "Remaining").equals(Optional.of("0"))
                                || reaction.header("Retry-After").isPresent()));
        if (!isLimit && !(reaction.is(503) && reaction.header("Retry-After").isPresent())) {
            return;
        }
        Instant now = reaction.header("Date").flatMap(RateLimit::date).orElse(reaction.time());
        String wait = reaction.header("Retry-After")
                .or(() -> header(reaction, "Reset"))
                .or(() -> reaction.header("RateLimit")
                        .flatMap(fields -> STRUCTURED
                                .matcher(fields)
                                .results()
                                .map(found -> found.group(1))
                                .findFirst()))
                .map(value -> end(value, now)
                        .map(end -> waiting(now, end))
                        .orElse("It says to wait " + inquiry.quote(value) + "."))
                .orElse("It doesn't say for how long, so wait a little, and longer after each refusal.");
        String limit = header(reaction, "Limit")
                .filter(count -> count.matches("\\d{1,12}"))
                .map(count -> " of " + count + " requests")
                .orElse("");
        inquiry.explain(
                isLimit ? "rate_limit" : "unavailable",
                (isLimit ? "The API's rate limit" + limit + " is used up. " : "The service is unavailable for now. ")
                        + wait + " The request needs no change.");
    }

    private static Optional<String> header(Reaction reaction, String suffix) {
        return Stream.of(
                        "RateLimit-%s",
                        "X-RateLimit-%s", "X-Rate-Limit-%s", "X-RateLimit-%s-Requests", "X-RateLimit-%s-After")
                .flatMap(name -> reaction.header(name.formatted(suffix)).stream())
                .findFirst();
    }

    private static Optional<Instant> end(String value, Instant now) {
        if (!value.matches("\\d{1,13}(?:\\.\\d+)?")) {
            return date(value);
        }
        long number = (long) Math.ceil(Double.parseDouble(value));
        if (number < EPOCH_SECONDS) {
            return Optional.of(now.plusSeconds(number));
        }
        return Optional.of(
                number < EPOCH_SECONDS * 1000 ? Instant.ofEpochSecond(number) : Instant.ofEpochMilli(number));
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(
                    (text.contains(",") ? DateTimeFormatter.RFC_1123_DATE_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                            .parse(text, Instant::from));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    private static String waiting(Instant now, Instant end) {
        Duration wait = Duration.between(now, end);
        if (wait.isNegative() || wait.isZero()) {
            return "The wait ended on " + Phrases.time(end) + ", so send it again.";
        }
        return "Wait %s, until %s."
                .formatted(
                        wait.toMinutes() < 10 ? Texts.count(wait.toSeconds(), "second") : Phrases.span(wait),
                        Phrases.time(end));
    }
}
