package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the parameters of an operation and of its path. */
record ParameterReader(ApiDocument document) {
    private static final Map<String, Location> LOCATIONS = Map.of(
            "path", Location.PATH,
            "query", Location.QUERY,
            "header", Location.HEADER,
            "cookie", Location.COOKIE,
            "body", Location.BODY,
            "formdata", Location.FORM);

    /** The operation's own replace its path's. */
    List<Parameter> read(JsonNode pathItem, JsonNode operation, String place) {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        for (JsonNode holder : List.of(pathItem, operation)) {
            for (JsonNode node : document.list(holder.path("parameters"), "the parameters of " + place)) {
                parameter(document.follow(node), place).ifPresent(parameter -> byKey.put(parameter.key(), parameter));
            }
        }
        return List.copyOf(byKey.values());
    }

    private Optional<Parameter> parameter(JsonNode node, String place) {
        Location in = LOCATIONS.get(SpecNodes.text(node.path("in")).toLowerCase(Locale.ROOT));
        String name = in == Location.BODY ? "body" : SpecNodes.text(node.path("name"));
        if (in == null || name.isEmpty()) {
            document.flaws().add(Flaw.UNREADABLE_PARAMETER, place);
            return Optional.empty();
        }
        boolean isRequired = in == Location.PATH || node.path("required").asBoolean();
        boolean isForm = !document.isSwagger() && in != Location.PATH && in != Location.HEADER;
        Style usual = isForm ? Style.FORM : Style.SIMPLE;
        Optional<Style> style = Style.of(node, usual);
        if (style.isEmpty()) {
            document.flaws().add(Flaw.UNKNOWN_STYLE, name + " in " + place);
        }
        String mediaType = node.path("content")
                .propertyStream()
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        JsonNode declared =
                SpecNodes.either(node.path("content").path(mediaType).path("schema"), node.path("schema"));
        JsonNode schema = declared.isObject() ? declared : ownSchema(node);
        return Optional.of(new Parameter(name, in, isRequired, style.orElse(usual), mediaType, schema, node));
    }

    /** Swagger writes a parameter's type and bounds on the parameter itself. */
    private static JsonNode ownSchema(JsonNode parameter) {
        ObjectNode schema = Json.object().setAll((ObjectNode) parameter);
        schema.remove(List.of("name", "in", "required", "schema", "content", "examples"));
        if (!schema.has("type")
                && !schema.has("enum")
                && !parameter.path("in").asText().equals("body")) {
            schema.put("type", schema.has("items") ? "array" : "string");
        }
        return schema;
    }
}
