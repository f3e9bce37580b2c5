package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which types of value to try for an outline. */
final class Types {
    private static final Map<JsonType, List<String>> TELLING_KEYWORDS = Map.of(
            JsonType.OBJECT,
            List.of(
                    "properties",
                    "additionalProperties",
                    "patternProperties",
                    "propertyNames",
                    "minProperties",
                    "dependentRequired"),
            JsonType.ARRAY,
            List.of("items", "prefixItems", "contains", "minItems", "maxItems"),
            JsonType.NUMBER,
            List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"),
            JsonType.STRING,
            List.of("pattern", "minLength", "maxLength"));

    private static final Set<String> NUMBER_FORMATS = Set.of("int32", "int64", "float", "double");

    private Types() {}

    /** Those that every part allows, the likeliest first and null last. None if the parts contradict each other. */
    static List<JsonType> allowed(Outline outline) {
        List<JsonType> types = new ArrayList<>(List.of(JsonType.values()));
        List<JsonType> written = new ArrayList<>();
        for (JsonNode part : outline.parts()) {
            List<JsonType> declared = JsonType.declaredBy(part);
            if (!declared.isEmpty()) {
                types.removeIf(type -> !admits(declared, type));
                written.addAll(declared);
            } else if (part.isBoolean() && !part.booleanValue()) {
                types.clear();
            }
        }
        if (written.isEmpty() && outline.has("properties") && !types.isEmpty()) {
            // The letter of such a schema allows text too, but no server that it describes does.
            return List.of(JsonType.OBJECT);
        }
        if (types.contains(JsonType.NUMBER)) {
            types.remove(JsonType.INTEGER);
        }
        if (types.size() > 1) {
            types.sort(Comparator.comparing((JsonType type) -> type == JsonType.NULL)
                    .thenComparing(
                            type -> written.isEmpty() ? (isImplied(type, outline) ? 0 : 1) : written.indexOf(type)));
        }
        return types;
    }

    /** For a nearest miss, where nothing is allowed. */
    static JsonType firstDeclared(Outline outline) {
        return outline.parts().stream()
                .flatMap(part -> JsonType.declaredBy(part).stream())
                .findFirst()
                .orElse(JsonType.STRING);
    }

    /** Whether a value of the outline probably holds other values. */
    static boolean isNested(Outline outline) {
        return outline.has("oneOf")
                || outline.has("anyOf")
                || isImplied(JsonType.OBJECT, outline)
                || isImplied(JsonType.ARRAY, outline);
    }

    private static boolean admits(List<JsonType> declared, JsonType type) {
        return declared.contains(type) || (type == JsonType.INTEGER && declared.contains(JsonType.NUMBER));
    }

    private static boolean isImplied(JsonType type, Outline outline) {
        return TELLING_KEYWORDS.getOrDefault(type, List.of()).stream().anyMatch(outline::has)
                || (type == JsonType.OBJECT && !outline.required().isEmpty())
                || (type == JsonType.NUMBER
                        && outline.all("format").stream().map(JsonNode::asText).anyMatch(NUMBER_FORMATS::contains));
    }
}
