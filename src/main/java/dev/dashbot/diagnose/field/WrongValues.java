package dev.dashbot.diagnose.field;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.workspace.Filler;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Mends a value that is there, where it is clear what was meant. */
final class WrongValues {
    private static final Pattern DAY =
            Pattern.compile("(\\d{4})[-/.](\\d\\d)[-/.](\\d\\d)(?:[ T](\\d\\d:\\d\\d:\\d\\d)(\\S*))?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})(.*)");

    private WrongValues() {}

    static Optional<Remedy> mend(Field field, Demand demand, Inquiry inquiry) {
        String text = inquiry.setup().fill(field.text());
        if (demand instanceof Demand.Type type) {
            return Coercion.to(type.name(), field, inquiry.setup())
                    .map(json -> new Remedy(
                            Coercion.advice(type.name(), field), field.inputs().withValue(field.path(), json)));
        } else if (demand instanceof Demand.OneOf choices) {
            return NearMiss.of(text, choices.values())
                    .flatMap(meant -> replaced(field, meant, Json.write(meant), inquiry));
        } else if (demand instanceof Demand.Absent absent) {
            return Optional.of(NearMiss.of(field.name(), absent.names())
                    .filter(name -> !field.hasSibling(name))
                    .map(name -> new Remedy(
                            "Rename it to " + inquiry.quote(name) + ".",
                            field.inputs().withName(field.path(), name)))
                    .orElseGet(() -> new Remedy(
                            "Remove " + inquiry.quote(field.name()) + ".",
                            field.inputs().without(field.path()))));
        } else if (demand instanceof Demand.Confirmed) {
            return confirmed(field, inquiry);
        } else if (demand instanceof Demand.Date date) {
            return iso(yearFirst(text), date.hasTime())
                    .filter(iso -> !iso.equals(text))
                    .flatMap(iso -> replaced(field, iso, Json.write(iso), inquiry));
        }
        return bounded(field, text, demand)
                .map(String::valueOf)
                .flatMap(limit -> replaced(field, limit, limit, inquiry));
    }

    /** A page size can be cut to fit. An amount in a body can't. */
    private static Optional<Long> bounded(Field field, String text, Demand demand) {
        if (field.inputs().in() != Parameter.Location.QUERY || !text.matches("-?\\d{1,18}")) {
            return Optional.empty();
        } else if (demand instanceof Demand.AtMost most && Long.parseLong(text) > most.limit()) {
            return Optional.of(most.limit());
        }
        return demand instanceof Demand.AtLeast least && Long.parseLong(text) < least.limit()
                ? Optional.of(least.limit())
                : Optional.empty();
    }

    private static Optional<Remedy> confirmed(Field field, Inquiry inquiry) {
        String name = field.name() + "_confirmation";
        List<String> path =
                Stream.concat(field.parent().stream(), Stream.of(name)).toList();
        return field.hasSibling(name)
                ? Optional.empty()
                : field.inputs()
                        .with(path, field.value())
                        .map(mended -> new Remedy("Repeat the value in " + inquiry.quote(name) + ".", mended));
    }

    /** A date that ends with its year is turned round only where day and month can be told apart. */
    private static String yearFirst(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches()) {
            return text;
        }
        int one = Integer.parseInt(date.group(1));
        int other = Integer.parseInt(date.group(2));
        int month = Math.min(one, other);
        int day = Math.max(one, other);
        return month <= 12 && (day > 12 || day == month)
                ? String.format(Locale.ROOT, "%s-%02d-%02d%s", date.group(3), month, day, date.group(4))
                : text;
    }

    private static Optional<String> iso(String text, boolean hasTime) {
        Matcher day = DAY.matcher(text);
        if (!day.matches()) {
            return Optional.empty();
        }
        String zone = day.group(5) == null || day.group(5).isEmpty() ? "Z" : day.group(5);
        return Optional.of(String.join("-", day.group(1), day.group(2), day.group(3))
                + (hasTime ? "T" + requireNonNullElse(day.group(4), "00:00:00") + zone : ""));
    }

    /** Where a variable gives the value, the variable is mended. */
    private static Optional<Remedy> replaced(Field field, String text, String json, Inquiry inquiry) {
        List<String> names = Filler.namesIn(field.text());
        if (text.contains("{{")) {
            return Optional.empty();
        } else if (names.isEmpty()) {
            return Optional.of(new Remedy(
                    "Write " + inquiry.quote(text) + ".", field.inputs().withValue(field.path(), json)));
        }
        return Optional.of(names.get(0))
                .filter(name -> field.text().equals(Setup.reference(name)))
                .map(name -> new Remedy(
                        "Set %s to %s.".formatted(inquiry.quoteVariable(name), inquiry.quote(text)),
                        inquiry.setup().withVariable(name, text)));
    }
}
