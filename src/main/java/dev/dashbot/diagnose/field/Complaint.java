package dev.dashbot.diagnose.field;

import dev.dashbot.imports.openapi.description.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the API or the spec has against one field.
 *
 * @param in where the field belongs; null if that is not said
 * @param text not masked
 * @param demands what would satisfy it, the likeliest first
 */
record Complaint(Parameter.@Nullable Location in, List<String> path, String text, List<Demand> demands) {
    /** One in the API's words. The field is such as "items[0].name", "$.age" or "/data/age". */
    static Complaint of(String field, String text) {
        List<String> path = Stream.of(field.split("[./\\[\\]]", -1))
                .filter(step -> !step.matches("[$#]?"))
                .toList();
        return new Complaint(null, path, text, Demands.in(text));
    }

    String name() {
        return path.isEmpty() ? "" : path.get(path.size() - 1);
    }

    String label() {
        return String.join(".", path);
    }
}
