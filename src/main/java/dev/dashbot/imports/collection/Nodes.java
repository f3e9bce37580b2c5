package dev.dashbot.imports.collection;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.List;

/** Reads a tree in which any node may be missing or of the wrong type. */
public final class Nodes {
    private Nodes() {}

    /** Empty for null or a missing node, and JSON text for an object or a list. */
    public static String text(JsonNode node) {
        if (node.isContainerNode()) {
            return Json.write(node);
        }
        return isAbsent(node) ? "" : node.asText();
    }

    /** The elements of a list. Any other node has none. */
    public static List<JsonNode> list(JsonNode node) {
        return node.isArray() ? node.valueStream().toList() : List.of();
    }

    /** The elements of a list that are objects. */
    public static List<JsonNode> objects(JsonNode node) {
        return list(node).stream().filter(JsonNode::isObject).toList();
    }

    /** The first node unless it is absent, else the second. */
    public static JsonNode either(JsonNode first, JsonNode second) {
        return isAbsent(first) ? second : first;
    }

    public static boolean isAbsent(JsonNode node) {
        return node.isNull() || node.isMissingNode();
    }

    /** Whether a row is switched on, by either of the flags that clients write. */
    public static boolean isEnabled(JsonNode row) {
        return !row.path("disabled").asBoolean(false) && row.path("enabled").asBoolean(true);
    }
}
