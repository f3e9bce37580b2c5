package dev.dashbot.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Request;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cases for one input. Each stream has the most telling first. */
record ValueCases(Expected expected) {
    /** Longer texts and lists would make a card unreadable. */
    private static final int MAX_SIZE = 2000;

    /** Past the 255 characters of many a database column. */
    private static final int LONG_TEXT = 300;

    private static final String PAGING = "page|limit|offset|per_?page|page_?size|size|count|skip|top";
    private static final String AMOUNT = ".*(?:quantity|qty|amount|price|count|total)|age";
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Only a spec can say that an input is required; without one, an API may do without it. */
    Stream<Case> missing(Slot slot, boolean isLikelyRequired) {
        Supplier<Request> without = slot.without();
        if (without == null) {
            return Stream.empty();
        } else if (slot.isRequired()) {
            return Stream.of(expected.refused("Without the required " + slot.label(), without.get()));
        }
        String name = "Without the " + slot.label();
        if (slot.schema() != null || (!slot.isInBody() && slot.isNamed(PAGING + "|sort.*|order.*"))) {
            return Stream.of(expected.allowed(name, without.get()));
        }
        return Stream.of(
                isLikelyRequired
                        ? expected.refused(name, without.get())
                        : expected.debatable(name, without.get(), 404));
    }

    /** A text gets an object, since many APIs turn a number into a text. */
    Stream<Case> wrongType(Slot slot) {
        String type = slot.type();
        if (slot.isNumeric() || type.equals("boolean")) {
            String wanted = slot.isNumeric() ? "number" : type;
            return Stream.of(broken(slot, "is text, not a " + wanted, "not-a-" + wanted));
        } else if (slot.place() != Slot.Place.JSON || type.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(
                switch (type) {
                    case "string" -> broken(slot, "is an object, not text", Map.of("unexpected", true));
                    case "array" -> broken(slot, "is text, not a list", "not-a-list");
                    default -> broken(slot, "is text, not an object", "not-an-object");
                });
    }

    Stream<Case> outsideEnum(Slot slot) {
        JsonNode choices = slot.rule("enum");
        if (choices.isEmpty() || choices.get(0).isBoolean()) {
            return Stream.empty();
        }
        Object value = choices.get(0).isNumber()
                ? choices.valueStream().mapToLong(JsonNode::asLong).max().orElse(0) + 1
                : "not-a-choice";
        return Stream.of(broken(slot, "is none of its " + Texts.count(choices.size(), "allowed value"), value));
    }

    Stream<Case> badFormat(Slot slot) {
        String format = slot.rule("format").asText();
        String text = slot.value().isTextual() ? slot.value().asText() : "";
        if (format.equals("email") || (slot.schema() == null && slot.isNamed(".*e-?mail") && text.contains("@"))) {
            return Stream.of(broken(slot, "is not an email address", "not-an-email"));
        } else if (format.equals("uuid")
                || (slot.schema() == null && UUID_TEXT.matcher(text).matches())) {
            return Stream.of(broken(slot, "is not a UUID", "not-a-uuid"));
        } else if (format.startsWith("date")
                || (slot.schema() == null && text.matches("\\d{4}-\\d\\d-\\d\\d(?:T.*)?"))) {
            boolean hasTime = format.equals("date-time") || text.contains("T");
            return Stream.of(broken(slot, "is an impossible date", "2024-13-45" + (hasTime ? "T00:00:00Z" : "")));
        }
        return Stream.empty();
    }

    /** Just outside the spec's bounds. */
    Stream<Case> pastBounds(Slot slot) {
        List<Case> cases = new ArrayList<>();
        pastNumber(slot, "Maximum", 1).ifPresent(cases::add);
        pastNumber(slot, "Minimum", -1).ifPresent(cases::add);
        size(slot, "maxLength")
                .ifPresent(most -> cases.add(
                        broken(slot, "is longer than its " + Texts.count(most, "character"), "a".repeat(most + 1))));
        size(slot, "minLength")
                .filter(least -> least > 0)
                .ifPresent(least -> cases.add(
                        broken(slot, "is shorter than its " + Texts.count(least, "character"), "a".repeat(least - 1))));
        size(slot, "minItems")
                .filter(least -> least > 0 && slot.place() == Slot.Place.JSON)
                .ifPresent(least -> cases.add(broken(slot, "is an empty list", List.of())));
        return cases.stream();
    }

    /** On the spec's bounds, where the request still has to work. */
    Stream<Case> atBounds(Slot slot) {
        List<Case> cases = new ArrayList<>();
        for (String side : List.of("Maximum", "Minimum")) {
            String keyword = side.toLowerCase(Locale.ROOT);
            JsonNode bound = slot.rule(keyword);
            JsonNode exclusive = slot.rule("exclusive" + side);
            if (bound.isNumber() && !exclusive.isNumber() && !exclusive.booleanValue()) {
                String name = "%s is at its %s of %s".formatted(slot.title(), keyword, bound.asText());
                cases.add(expected.allowed(name, slot.with().apply(bound)));
            }
        }
        if (Stream.of("format", "pattern", "enum").map(slot::rule).allMatch(JsonNode::isMissingNode)) {
            size(slot, "maxLength")
                    .ifPresent(most -> cases.add(expected.allowed(
                            slot.title() + " has its full " + Texts.count(most, "character"),
                            slot.set("a".repeat(most)))));
        }
        return cases.stream();
    }

    /** Bounds that are usual, for an input whose spec gives none. */
    Stream<Case> plausible(Slot slot) {
        if (slot.value().isMissingNode()
                || pastBounds(slot).findAny().isPresent()
                || !slot.rule("enum").isEmpty()) {
            return Stream.empty();
        } else if (slot.isNumeric()) {
            String negative = slot.title() + " is negative";
            return Stream.of(
                    slot.isInBody() && slot.isNamed(AMOUNT)
                            ? expected.refused(negative, slot.set(-1))
                            : expected.debatable(negative, slot.set(-1), 404));
        } else if (slot.type().equals("string") && slot.isInBody()) {
            return Stream.of(
                    expected.debatable(slot.title() + " is empty", slot.set("")),
                    expected.debatable(
                            slot.title() + " has " + LONG_TEXT + " characters", slot.set("a".repeat(LONG_TEXT)), 413));
        }
        return Stream.empty();
    }

    /** An id of the same form that nothing is likely to have. */
    Stream<Case> unknownId(Slot slot) {
        String now = slot.value().asText();
        String unknown;
        if (slot.rule("format").asText().equals("uuid")
                || UUID_TEXT.matcher(now).matches()) {
            unknown = "00000000-0000-4000-8000-000000000000";
        } else if (now.matches("\\d+") || slot.isNumeric()) {
            unknown = "9".repeat(Math.max(9, Math.min(now.length(), 30)));
        } else if (now.matches("\\p{XDigit}{16,64}")) {
            unknown = "f".repeat(now.length());
        } else {
            unknown = now.matches("[A-Za-z]{2,8}_\\w+") ? now.split("_", 2)[0] + "_doesnotexist" : "does-not-exist";
        }
        return slot.rule("enum").isEmpty() && !slot.rule("maximum").isNumber()
                ? Stream.of(expected.notFound("Unknown " + slot.name(), slot.set(unknown), 410))
                : Stream.empty();
    }

    private Optional<Case> pastNumber(Slot slot, String side, int step) {
        String keyword = side.toLowerCase(Locale.ROOT);
        JsonNode exclusive = slot.rule("exclusive" + side);
        JsonNode bound = exclusive.isNumber() ? exclusive : slot.rule(keyword);
        // Adding one to a number with a huge exponent would take all memory.
        if (!bound.isNumber() || Math.abs(bound.decimalValue().scale()) > 100) {
            return Optional.empty();
        } else if (exclusive.isNumber() || exclusive.booleanValue()) {
            return Optional.of(broken(slot, "is at its exclusive %s of %s".formatted(keyword, bound.asText()), bound));
        }
        String fault = "is %s its %s of %s".formatted(step > 0 ? "above" : "below", keyword, bound.asText());
        return Optional.of(broken(slot, fault, bound.decimalValue().add(BigDecimal.valueOf(step))));
    }

    private static Optional<Integer> size(Slot slot, String keyword) {
        return Optional.of(slot.rule(keyword))
                .filter(JsonNode::isInt)
                .map(JsonNode::intValue)
                .filter(size -> size >= 0 && size <= MAX_SIZE);
    }

    /** A route may not match a bad path value at all, and many APIs ignore a bad parameter that no spec describes. */
    private Case broken(Slot slot, String fault, Object value) {
        String name = slot.title() + " " + fault;
        if (slot.place() == Slot.Place.PATH) {
            return expected.refused(name, slot.set(value), 404);
        }
        return slot.isInBody() || slot.schema() != null
                ? expected.refused(name, slot.set(value))
                : expected.debatable(name, slot.set(value));
    }
}
