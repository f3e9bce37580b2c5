package dev.dashbot.assistant.envelope;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The repairs that can't change what a model meant. Nothing is ever added to close a string or a bracket, and no
 * action's name or target is guessed.
 */
final class Repairs {
    private static final List<String> EXPLANATION =
            List.of("explanation", "Explanation", "explaination", "explnation", "explantion");
    private static final List<String> ACTIONS = List.of("actions", "Actions", "action");

    /** A backslash, with the rest of its escape if it starts one. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u\\p{XDigit}{4})?");

    private Repairs() {}

    /** Reads JSON that may have trailing commas, or raw line breaks and stray backslashes in its strings. */
    static Optional<JsonNode> parse(String text) {
        String escaped = ESCAPE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1) == null ? "\\\\" : found.group()));
        return Json.parse(escaped, JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS);
    }

    /** The envelope's two keys under their right names, with the actions as a list where they can be read as one. */
    static ObjectNode envelope(JsonNode written) {
        ObjectNode envelope = Json.object();
        first(written, EXPLANATION).ifPresent(explanation -> envelope.set("explanation", explanation));
        first(written, ACTIONS)
                .filter(actions -> !actions.isTextual() || !actions.asText().matches("(?i)\\s*(?:none)?\\s*"))
                .map(actions -> actions.isTextual() ? parse(actions.asText()).orElse(actions) : actions)
                .filter(actions -> !actions.isNull())
                .ifPresent(actions -> envelope.set(
                        "actions", actions.isObject() ? envelope.arrayNode().add(actions) : actions));
        return envelope;
    }

    /** The action's known keys, also from API Dash's spelling. Anything but an object is left for the schema to refuse. */
    static JsonNode action(JsonNode written) {
        if (!written.isObject()) {
            return written;
        }
        ObjectNode action = Json.object();
        first(written, List.of("action")).ifPresent(name -> action.set("action", name));
        first(written, List.of("target", "targetType")).ifPresent(target -> action.set("target", target));
        boolean isNamedByPath = Set.of("headers", "params")
                        .contains(written.path("field").asText())
                && (written.has("path") || written.path("action").asText().endsWith("_header"));
        first(written, isNamedByPath ? List.of("path") : List.of("field", "path"))
                .ifPresent(field -> action.set("field", field));
        JsonNode value = written.path("value");
        if (value.isNumber() || value.isBoolean()) {
            action.put(
                    "value",
                    value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 100
                            ? value.decimalValue().toPlainString()
                            : value.asText());
        } else if (!value.isMissingNode() && !value.isNull()) {
            action.set("value", value);
        } else if (Set.of("delete_header", "delete_param", "other")
                .contains(written.path("action").asText())) {
            action.put("value", "");
        }
        if (action.path("action").asText().equals("other")) {
            switch (action.path("target").asText()) {
                case "test" -> action.put("action", "add_test");
                case "code" -> action.put("action", "code").put("target", "codegen");
                default -> {}
            }
        }
        return action;
    }

    private static Optional<JsonNode> first(JsonNode object, List<String> names) {
        return names.stream().filter(object::hasNonNull).map(object::get).findFirst();
    }
}
