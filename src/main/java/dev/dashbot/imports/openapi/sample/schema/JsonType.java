package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The types that a schema can name. */
public enum JsonType {
    STRING,
    NUMBER,
    INTEGER,
    BOOLEAN,
    OBJECT,
    ARRAY,
    NULL;

    /** The types that the schema itself allows, in its order. Empty if it names none that is known. */
    public static List<JsonType> declaredBy(JsonNode schema) {
        JsonNode declared = schema.path("type");
        List<JsonType> types = new ArrayList<>();
        for (JsonNode name : declared.isTextual() ? List.of(declared) : declared) {
            named(name.asText()).ifPresent(types::add);
        }
        if (!types.isEmpty() && schema.path("nullable").booleanValue()) {
            types.add(NULL);
        }
        return types;
    }

    public boolean includes(JsonNode value) {
        return switch (this) {
            case STRING -> value.isTextual();
            case NUMBER -> value.isNumber();
            case INTEGER ->
                value.isIntegralNumber()
                        || (JsonValues.isFinite(value)
                                && value.decimalValue().stripTrailingZeros().scale() <= 0);
            case BOOLEAN -> value.isBoolean();
            case OBJECT -> value.isObject();
            case ARRAY -> value.isArray();
            case NULL -> value.isNull();
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Optional<JsonType> named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "string", "file", "text" -> Optional.of(STRING);
            case "number", "float", "double", "decimal" -> Optional.of(NUMBER);
            case "integer", "int", "long" -> Optional.of(INTEGER);
            case "boolean", "bool" -> Optional.of(BOOLEAN);
            case "object" -> Optional.of(OBJECT);
            case "array" -> Optional.of(ARRAY);
            case "null" -> Optional.of(NULL);
            default -> Optional.empty();
        };
    }
}
