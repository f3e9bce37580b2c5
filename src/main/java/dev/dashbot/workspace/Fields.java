package dev.dashbot.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Sees a request or an environment as the fields that can be edited apart: {@code url}, {@code settings.verifyTls}, or
 * all rows of one name, such as {@code headers.accept}. Previews, conflict checks and undo all count in these.
 */
public final class Fields {
    private static final Set<String> IDENTITY = Set.of("id", "revision");

    private Fields() {}

    /** The fields by path, in the document's order. Rows that are absent have no entry. */
    public static Map<String, JsonNode> of(Revisioned<?> document) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : Json.tree(document).properties()) {
            if (!IDENTITY.contains(property.getKey())) {
                fields.putAll(split(property.getKey(), property.getValue()));
            }
        }
        return fields;
    }

    /** The paths whose values differ. */
    public static List<String> changed(Map<String, JsonNode> before, Map<String, JsonNode> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .toList();
    }

    /**
     * Takes the step from {@code before} to {@code after} back out of {@code current}, keeping later edits.
     *
     * @throws Problem if a field that the step changed was changed again
     */
    public static <T extends Revisioned<T>> T revert(T before, T after, T current, Class<T> type) {
        JsonNode old = Json.tree(before);
        JsonNode changed = Json.tree(after);
        ObjectNode result = (ObjectNode) Json.tree(current);
        for (Map.Entry<String, JsonNode> property : old.properties()) {
            String name = property.getKey();
            if (!IDENTITY.contains(name) && !property.getValue().equals(changed.get(name))) {
                result.set(name, revert(name, property.getValue(), changed.get(name), result.get(name)));
            }
        }
        return Json.read(result, type);
    }

    private static JsonNode revert(String property, JsonNode before, JsonNode after, JsonNode current) {
        if (current.equals(after) || current.equals(before)) {
            return before;
        }
        Map<String, JsonNode> old = split(property, before);
        Map<String, JsonNode> changed = split(property, after);
        Map<String, JsonNode> now = split(property, current);
        JsonNode result = current;
        for (String path : changed(old, changed)) {
            if (Objects.equals(now.get(path), old.get(path))) {
                continue;
            } else if (!Objects.equals(now.get(path), changed.get(path))) {
                throw Problem.conflict(
                        "edited_since",
                        "Nothing was undone, because " + path
                                + " has been edited since. Undo the later change first, or edit it by hand.");
            }
            if (result instanceof ArrayNode rows) {
                result = withRowsOf(before, rows, row -> path(property, row).equals(path));
            } else {
                ((ObjectNode) result).set(path.substring(property.length() + 1), old.get(path));
            }
        }
        return result;
    }

    /** Swaps the chosen rows for those of {@code source}, at the places that they have there. */
    private static ArrayNode withRowsOf(JsonNode source, ArrayNode rows, Predicate<JsonNode> isChosen) {
        ArrayNode result = rows.arrayNode();
        rows.valueStream().filter(isChosen.negate()).forEach(result::add);
        for (int index = 0; index < source.size(); index++) {
            if (isChosen.test(source.get(index))) {
                result.insert(index, source.get(index));
            }
        }
        return result;
    }

    private static Map<String, JsonNode> split(String property, JsonNode value) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        if (value instanceof ArrayNode rows) {
            rows.forEach(row ->
                    ((ArrayNode) fields.computeIfAbsent(path(property, row), path -> rows.arrayNode())).add(row));
        } else if (property.equals("settings")) {
            value.properties().forEach(setting -> fields.put(property + "." + setting.getKey(), setting.getValue()));
        } else {
            fields.put(property, value);
        }
        return fields;
    }

    private static String path(String property, JsonNode row) {
        String name = row.path("name").asText();
        return property + "." + (property.equals("headers") ? name.toLowerCase(Locale.ROOT) : name);
    }
}
