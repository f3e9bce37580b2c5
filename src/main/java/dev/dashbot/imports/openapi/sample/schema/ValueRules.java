package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** The keywords that need no other schema: types, enums, and the bounds of text and numbers. */
final class ValueRules {
    private static final int MAX_LISTED_VALUES = 10;

    private ValueRules() {}

    static void check(JsonNode value, JsonNode schema, SchemaDocument document, Verdict verdict) {
        List<JsonType> types = JsonType.declaredBy(schema);
        if (!types.isEmpty() && types.stream().noneMatch(type -> type.includes(value))) {
            verdict.fail(
                    "type",
                    "must be of type " + types.stream().map(JsonType::word).collect(Collectors.joining(" or ")));
        }
        if (schema.has("const")) {
            checkAmong(value, List.of(schema.path("const")), "const", verdict);
        }
        checkAmong(value, JsonValues.list(schema.path("enum")), "enum", verdict);
        if (value.isTextual()) {
            checkText(value.asText(), schema, document, verdict);
        } else if (JsonValues.isFinite(value)) {
            checkNumber(value, schema, verdict);
        }
    }

    private static void checkAmong(JsonNode value, List<JsonNode> allowed, String keyword, Verdict verdict) {
        if (allowed.isEmpty() || allowed.stream().map(JsonValues::key).anyMatch(JsonValues.key(value)::equals)) {
            return;
        }
        String listed =
                allowed.stream().limit(MAX_LISTED_VALUES).map(Json::write).collect(Collectors.joining(", "));
        String rest = allowed.size() > MAX_LISTED_VALUES ? ", …" : "";
        verdict.fail(keyword, (allowed.size() == 1 ? "must be " : "must be one of ") + listed + rest);
    }

    private static void checkText(String text, JsonNode schema, SchemaDocument document, Verdict verdict) {
        verdict.checkSize(text.codePointCount(0, text.length()), schema, "Length", "characters");
        String format = schema.path("format").asText();
        if (!EnforcedFormats.allows(format, text)) {
            verdict.fail("format", "must have the format " + format);
        }
        JsonNode source = schema.path("pattern");
        if (source.isTextual()
                && !document.pattern(source.asText())
                        .map(pattern -> pattern.matches(text))
                        .orElse(true)) {
            verdict.fail("pattern", "must match " + source.asText());
        }
    }

    private static void checkNumber(JsonNode value, JsonNode schema, Verdict verdict) {
        for (Bound bound : Bound.of(schema)) {
            if (!bound.includes(value.decimalValue())) {
                String inclusive = bound.isUpper() ? "at most " : "at least ";
                String exclusive = bound.isUpper() ? "less than " : "more than ";
                String words = bound.isExclusive() ? exclusive : inclusive;
                verdict.fail(bound.isUpper() ? "maximum" : "minimum", "must be " + words + bound.end());
            }
        }
        JsonValues.number(schema.path("multipleOf"))
                .filter(step -> step.signum() > 0 && !isMultiple(value, step))
                .ifPresent(step -> verdict.fail("multipleOf", "must be a multiple of " + step));
    }

    private static boolean isMultiple(JsonNode value, BigDecimal step) {
        return JsonValues.number(value)
                .filter(number -> number.remainder(step).signum() == 0)
                .isPresent();
    }
}
