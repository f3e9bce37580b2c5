package dev.dashbot.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the real services answer with a 400. The complaints avoid the words that make Dashbot fall back to a looser
 * request, so that a broken rule fails the test instead of being worked around.
 */
final class ModelRules {
    private ModelRules() {}

    static Optional<String> complaint(ModelWire wire, ModelCall call, JsonNode body) {
        if (wire != ModelWire.GEMINI && !body.path("stream").asBoolean()) {
            return Optional.of("This model only streams.");
        } else if (wire != ModelWire.OLLAMA
                && (body.has("temperature") || body.at("/generationConfig").has("temperature"))) {
            return Optional.of("This model takes no temperature.");
        }
        return switch (wire) {
            case OLLAMA -> unless(!body.path("think").asBoolean(), "This model does not support thinking.");
            case OPENAI -> openAi(body);
            case ANTHROPIC ->
                unless(body.path("max_tokens").isInt(), "The output cap is required.")
                        .or(() -> unless(!call.header("anthropic-version").isEmpty(), "The version is required."))
                        .or(() -> strict(body.at("/output_config/format/schema")));
            case GEMINI ->
                unless(call.target().contains("alt=sse"), "Only server-sent events are served.")
                        .or(() -> gemini(body.path("generationConfig")));
        };
    }

    private static Optional<String> openAi(JsonNode body) {
        JsonNode format = body.path("response_format");
        if (format.path("type").asText().equals("json_object")) {
            return unless(body.path("messages").toString().contains("JSON"), "The messages must mention JSON.");
        }
        return format.at("/json_schema/strict").asBoolean()
                ? strict(format.at("/json_schema/schema"))
                : Optional.empty();
    }

    private static Optional<String> gemini(JsonNode config) {
        boolean isJson = config.path("responseMimeType").asText().equals("application/json");
        return unless(config.path("responseSchema").findValue("additionalProperties") == null, "Unknown field.")
                .or(() -> unless(isJson || !config.has("responseJsonSchema"), "The media type must be JSON."));
    }

    private static Optional<String> strict(JsonNode schema) {
        if (schema.isMissingNode()) {
            return Optional.empty();
        } else if (!schema.has("type") && !schema.has("anyOf") && !schema.has("$ref")) {
            return Optional.of("Every value needs a type.");
        } else if (schema.path("type").toString().contains("object") && !isClosed(schema)) {
            return Optional.of("Every object must be closed, with all of its keys required.");
        }
        Stream<JsonNode> children = Stream.of("properties", "$defs", "anyOf")
                .flatMap(keyword -> schema.path(keyword).valueStream());
        return Stream.concat(children, Stream.of(schema.path("items")))
                .flatMap(child -> strict(child).stream())
                .findFirst();
    }

    private static boolean isClosed(JsonNode object) {
        Set<String> keys = new HashSet<>();
        object.path("properties").fieldNames().forEachRemaining(keys::add);
        Set<String> required =
                object.path("required").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        return !object.path("additionalProperties").asBoolean(true) && keys.equals(required);
    }

    private static Optional<String> unless(boolean isKept, String complaint) {
        return isKept ? Optional.empty() : Optional.of(complaint);
    }
}
