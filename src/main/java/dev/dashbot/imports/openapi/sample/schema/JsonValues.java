package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Values as JSON Schema compares them, and keywords read so that one of the wrong type says nothing. */
public final class JsonValues {
    /** Beyond a double's range, and small enough that arithmetic stays cheap. */
    private static final int MAX_EXPONENT = 400;

    private JsonValues() {}

    /** A key that is equal for equal values: 1 equals 1.0, and the order of properties doesn't count. */
    public static Object key(JsonNode value) {
        if (value.isObject()) {
            Map<String, Object> members = new HashMap<>();
            value.properties().forEach(member -> members.put(member.getKey(), key(member.getValue())));
            return members;
        }
        if (value.isArray()) {
            return value.valueStream().map(JsonValues::key).toList();
        }
        return isFinite(value) ? value.decimalValue().stripTrailingZeros() : value;
    }

    /** The elements of an array, and none of anything else. */
    public static List<JsonNode> list(JsonNode keyword) {
        return keyword.isArray() ? keyword.valueStream().toList() : List.of();
    }

    /** The property names that an array lists. */
    public static List<String> names(JsonNode keyword) {
        return list(keyword).stream()
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asText)
                .toList();
    }

    /** A number of workable size, also if it is written as text. */
    public static Optional<BigDecimal> number(JsonNode keyword) {
        JsonNode number = keyword.isTextual() ? Json.parse(keyword.asText()).orElse(keyword) : keyword;
        return isFinite(number)
                ? Optional.of(number.decimalValue()).filter(decimal -> Math.abs((long) decimal.scale()) <= MAX_EXPONENT)
                : Optional.empty();
    }

    /** A length or a number of members. */
    public static int count(JsonNode keyword, int absent) {
        return number(keyword)
                .filter(number -> number.signum() >= 0)
                .map(number -> number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue())
                .orElse(absent);
    }

    public static boolean isSchema(JsonNode keyword) {
        return keyword.isObject() || keyword.isBoolean();
    }

    /** Whether this very node is among the others. Schemas that merely look alike differ in name and place. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean holds(List<JsonNode> nodes, JsonNode node) {
        for (JsonNode each : nodes) {
            if (each == node) {
                return true;
            }
        }
        return false;
    }

    static boolean isFinite(JsonNode value) {
        return value.isNumber() && (!(value.isDouble() || value.isFloat()) || Double.isFinite(value.doubleValue()));
    }
}
