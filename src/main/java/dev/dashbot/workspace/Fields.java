package dev.dashbot.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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
     * Makes in {@code mine} the changes that lead from {@code base} to {@code theirs}. A field that both have changed
     * stays as it is in {@code mine}, and its path goes to {@code onConflict}.
     */
    public static <T extends Revisioned<T>> T merge(
            T base, T theirs, T mine, Class<T> type, Consumer<String> onConflict) {
        JsonNode old = Json.tree(base);
        ObjectNode result = (ObjectNode) Json.tree(mine);
        for (Map.Entry<String, JsonNode> property : Json.tree(theirs).properties()) {
            String name = property.getKey();
            if (!IDENTITY.contains(name) && !property.getValue().equals(old.get(name))) {
                result.set(name, merge(name, old.get(name), property.getValue(), result.get(name), onConflict));
            }
        }
        return Json.read(result, type);
    }

    private static JsonNode merge(
            String property, JsonNode base, JsonNode theirs, JsonNode mine, Consumer<String> onConflict) {
        if (mine.equals(base) || mine.equals(theirs)) {
            return theirs;
        }
        Map<String, JsonNode> old = split(property, base);
        Map<String, JsonNode> wanted = split(property, theirs);
        Map<String, JsonNode> now = split(property, mine);
        JsonNode result = mine;
        Set<String> differing = Set.copyOf(changed(now, wanted));
        for (String path :
                changed(old, wanted).stream().filter(differing::contains).toList()) {
            if (!Objects.equals(now.get(path), old.get(path))) {
                onConflict.accept(path);
            } else if (result instanceof ArrayNode rows) {
                result = withRowsOf(theirs, rows, path, row -> path(property, row));
            } else {
                ((ObjectNode) result).set(path.substring(property.length() + 1), wanted.get(path));
            }
        }
        return result;
    }

    /** Swaps the rows at a path for those of {@code source}. New ones go before the row that follows them there. */
    private static ArrayNode withRowsOf(
            JsonNode source, ArrayNode rows, String path, Function<JsonNode, String> pathOf) {
        List<String> order = rows.valueStream().map(pathOf).toList();
        int place = source.valueStream()
                .map(pathOf)
                .dropWhile(other -> !other.equals(path))
                .mapToInt(order::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(order.size());
        Predicate<JsonNode> isAtPath = row -> pathOf.apply(row).equals(path);
        ArrayNode result = rows.arrayNode();
        rows.valueStream().limit(place).filter(isAtPath.negate()).forEach(result::add);
        source.valueStream().filter(isAtPath).forEach(result::add);
        rows.valueStream().skip(place).filter(isAtPath.negate()).forEach(result::add);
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
