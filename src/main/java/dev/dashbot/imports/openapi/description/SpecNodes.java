package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Reads nodes that may be missing, or of another type than OpenAPI asks for. */
public final class SpecNodes {
    private SpecNodes() {}

    /** A scalar's text without the space around it; empty for anything else. */
    public static String text(JsonNode node) {
        return isAbsent(node) ? "" : node.asText().strip();
    }

    /** A list's items. A lone value counts as a list of one. */
    public static List<JsonNode> items(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().toList();
        }
        return isAbsent(node) ? List.of() : List.of(node);
    }

    /** The texts in a list, without the empty ones. */
    public static List<String> texts(JsonNode node) {
        return items(node).stream()
                .map(SpecNodes::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public static boolean isAbsent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }

    /** The first of the two that is there. */
    public static JsonNode either(JsonNode preferred, JsonNode other) {
        return isAbsent(preferred) ? other : preferred;
    }
}
