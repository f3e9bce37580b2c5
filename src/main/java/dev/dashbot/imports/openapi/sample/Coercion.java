package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Mends an example of the wrong JSON type, where nothing is lost by it: 42 for "42", "true" for true. */
final class Coercion {
    private Coercion() {}

    /** The value as the outline's types can hold it, or as it is if there is no such way. */
    static Stream<JsonNode> forms(JsonNode value, Outline outline) {
        List<JsonType> types = Types.allowed(outline);
        if (types.stream().anyMatch(type -> type.includes(value))) {
            return Stream.of(value);
        }
        List<JsonNode> forms =
                types.stream().flatMap(type -> as(type, value).stream()).toList();
        return forms.isEmpty() ? Stream.of(value) : forms.stream();
    }

    static Optional<JsonNode> as(JsonType type, JsonNode value) {
        if (type.includes(value)) {
            return Optional.of(value);
        }
        if (value.isNull() || type == JsonType.NULL) {
            return Optional.empty();
        }
        if (value.isArray()) {
            return value.size() == 1 ? as(type, value.path(0)) : Optional.empty();
        }
        if (type == JsonType.STRING) {
            return value.isObject() ? Optional.empty() : Optional.of(TextNode.valueOf(value.asText()));
        }
        Optional<JsonNode> parsed =
                value.isTextual() ? Json.parse(value.asText()).filter(type::includes) : Optional.empty();
        return parsed.isEmpty() && type == JsonType.ARRAY
                ? Optional.of(JsonNodeFactory.instance.arrayNode().add(value))
                : parsed;
    }
}
