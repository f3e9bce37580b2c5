package dev.dashbot.explain;

import dev.dashbot.shape.Format;
import dev.dashbot.shape.Tally;
import java.util.List;
import java.util.regex.Pattern;

/** A list came back fine, but some of its items say that they failed, as in the answer to a bulk call. */
final class FailedItems implements Point {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z_ -]{0,17}");
    private static final Pattern FAILED_STATUS = Pattern.compile("[45]\\d\\d");

    @Override
    public List<Remark> about(Subject subject) {
        if (!subject.isAccepted() || !mayHaveFailures(subject)) {
            return List.of();
        }
        List<String> sentences = subject.census().tallies().stream()
                .filter(tally -> Tally.isTelling(tally.path()))
                .flatMap(tally -> tally.values().entrySet().stream()
                        .filter(value -> tally.count() > 1 && isFailure(tally, value.getKey()))
                        .map(value -> "%s is %s in %s of %s."
                                .formatted(
                                        subject.field(tally.path().replace(".text()", "")),
                                        subject.quote(value.getKey()),
                                        Words.number(value.getValue().count()),
                                        Words.count(tally.count(), "item"))))
                .limit(2)
                .toList();
        return sentences.isEmpty() ? List.of() : Remark.one("failed_items", String.join(" ", sentences));
    }

    /** Spares most JSON bodies the count. */
    private static boolean mayHaveFailures(Subject subject) {
        return subject.format() == Format.XML
                || subject.fields().stream()
                        .anyMatch(field -> field.shape().count() > 1 && Tally.isTelling(field.path()));
    }

    private static boolean isFailure(Tally tally, String value) {
        return WORD.matcher(value).matches()
                ? Tally.isAlarming(value)
                : FAILED_STATUS.matcher(value).matches() && tally.path().matches("(?i).*status(?:_?code)?");
    }
}
