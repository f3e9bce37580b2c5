package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a value in another JSON type, where that keeps its meaning. */
final class Coercion {
    private Coercion() {}

    /** Empty if it has that type, or can't have it. */
    static Optional<String> to(String type, Field field, Setup setup) {
        JsonNode value = Json.parse(setup.fill(field.value())).orElse(NullNode.instance);
        if (value.isNull() || has(type, value) || (field.inputs() instanceof RowInputs && !type.equals("boolean"))) {
            return Optional.empty();
        }
        String bare = field.text().strip();
        Optional<String> unwrapped = value.isArray() && value.size() == 1 && bare.startsWith("[")
                ? Optional.of(bare.substring(1, bare.length() - 1).strip())
                : Optional.empty();
        return Stream.of(
                        unwrapped,
                        Optional.of(bare),
                        Optional.of(bare.replaceFirst("^(-?\\d+)\\.0+$", "$1")),
                        truth(bare),
                        Optional.of(Json.write(bare)).filter(quoted -> value.isValueNode()),
                        Optional.of("[" + field.value() + "]"))
                .flatMap(Optional::stream)
                .filter(json -> Json.parse(setup.fill(json))
                        .filter(result -> has(type, result))
                        .isPresent())
                .findFirst()
                .filter(json -> !(field.inputs() instanceof RowInputs && json.equals(bare)));
    }

    static String advice(String type, Field field) {
        return switch (type) {
            case "string" -> "Send it as text, in quotes.";
            case "array" -> "Send it as a list.";
            case "boolean" -> "Send it as a bare `true` or `false`.";
            default ->
                field.value().startsWith("\"") ? "Send the value without quotes." : "Send it as a plain " + type + ".";
        };
    }

    private static Optional<String> truth(String word) {
        return word.matches("(?i)true|yes|on|1")
                ? Optional.of("true")
                : Optional.of("false").filter(no -> word.matches("(?i)false|no|off|0"));
    }

    private static boolean has(String type, JsonNode value) {
        return switch (type) {
            case "integer" -> value.isIntegralNumber();
            case "number" -> value.isNumber();
            case "boolean" -> value.isBoolean();
            case "string" -> value.isTextual();
            case "array" -> value.isArray();
            case "object" -> value.isObject();
            default -> false;
        };
    }
}
