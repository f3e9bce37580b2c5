package dev.dashbot.testgen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** What a test asks of one JSON value. It is written as calls of {@link Helper}s. */
sealed interface Expectation {
    /** A helper that is a check itself, such as {@code string}. */
    record Plain(Helper helper) implements Expectation {}

    /** A helper with values from a spec, such as {@code atMost(5)}. */
    record Valued(Helper helper, List<JsonNode> values) implements Expectation {}

    /** A helper around other expectations, such as {@code list(string)}. */
    record Nested(Helper helper, List<Expectation> parts) implements Expectation {}

    /** An object with these fields, and any others. */
    record Fields(Map<String, Expectation> fields) implements Expectation {}

    /** Any value, as long as there is one. */
    static Expectation anything() {
        return new Plain(Helper.ANYTHING);
    }

    static Expectation around(Helper helper, Expectation part) {
        return new Nested(helper, List.of(part));
    }

    static Expectation allOf(List<Expectation> parts) {
        List<Expectation> telling = parts.stream()
                .filter(part -> !part.equals(anything()))
                .distinct()
                .toList();
        return telling.isEmpty() ? anything() : telling.size() == 1 ? telling.get(0) : new Nested(Helper.ALL, telling);
    }

    static Expectation anyOf(List<Expectation> parts) {
        Expectation none = new Plain(Helper.NULL);
        List<Expectation> others =
                parts.stream().filter(part -> !part.equals(none)).distinct().toList();
        if (parts.isEmpty() || parts.contains(anything())) {
            return anything();
        } else if (others.isEmpty()) {
            return none;
        }
        Expectation choice = others.size() == 1 ? others.get(0) : new Nested(Helper.EITHER, others);
        return parts.contains(none) ? around(Helper.NULLABLE, choice) : choice;
    }

    /** How many fields it names, at any depth. */
    default int fieldCount() {
        if (this instanceof Fields object) {
            return object.fields().values().stream()
                    .mapToInt(field -> 1 + field.fieldCount())
                    .sum();
        }
        return this instanceof Nested nested
                ? nested.parts().stream().mapToInt(Expectation::fieldCount).sum()
                : 0;
    }
}
