package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * One argument of a tool.
 *
 * @param kind what fits, in words
 * @param type its JSON Schema, without the description
 */
record Parameter(
        String name,
        String description,
        String kind,
        Map<String, Object> type,
        Predicate<JsonNode> fits,
        boolean isRequired) {
    static Parameter request() {
        return text(
                        "request",
                        "A request's id, its name, or Folder/Name, as list_requests gives them; or a draft's id.")
                .required();
    }

    static Parameter text(String name, String description) {
        return new Parameter(name, description, "a string", Map.of("type", "string"), JsonNode::isTextual, false);
    }

    static Parameter flag(String name, String description) {
        return new Parameter(name, description, "true or false", Map.of("type", "boolean"), JsonNode::isBoolean, false);
    }

    static Parameter offset(String description) {
        return number("offset", description, 0, Limits.MAX_BYTES);
    }

    static Parameter number(String name, String description, int least, int most) {
        return new Parameter(
                name,
                description,
                "a whole number from %s to %s".formatted(least, most),
                Map.of("type", "integer", "minimum", least, "maximum", most),
                value -> value.canConvertToExactIntegral()
                        && value.canConvertToInt()
                        && value.asInt() >= least
                        && value.asInt() <= most,
                false);
    }

    /** Names with their values. */
    static Parameter pairs(String name, String description) {
        return new Parameter(
                name,
                description,
                "an object of strings",
                Map.of("type", "object", "additionalProperties", Map.of("type", "string")),
                value -> value.isObject() && value.valueStream().allMatch(item -> item.isValueNode() && !item.isNull()),
                false);
    }

    static Parameter list(String name, String description, Map<String, Object> items) {
        return new Parameter(
                name, description, "an array", Map.of("type", "array", "items", items), JsonNode::isArray, false);
    }

    Parameter required() {
        return new Parameter(name, description, kind, type, fits, true);
    }

    Map<String, Object> schema() {
        Map<String, Object> schema = new TreeMap<>(type);
        schema.put("description", description);
        return schema;
    }

    /** Null counts as left out, since some clients send it for every optional argument. */
    void check(JsonNode value) {
        boolean isGiven = !value.isMissingNode() && !value.isNull();
        if (isGiven && !fits.test(value)) {
            throw Problem.invalid("invalid_argument", "\"%s\" has to be %s. %s".formatted(name, kind, description));
        } else if (isRequired
                && (!isGiven || (value.isTextual() && value.asText().isBlank()))) {
            throw Problem.invalid("invalid_argument", "\"%s\" is missing. %s".formatted(name, description));
        }
    }
}
