package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of a description, and where it lies in the bundle. */
final class SpecFile {
    private final String location;
    private final String pointer;
    private final JsonNode root;
    private @Nullable Map<String, String> identifiers;

    /**
     * @param location relative to the source's folder, or absolute; empty for the source itself
     * @param pointer a reference to the file's root within the bundle
     */
    SpecFile(String location, String pointer, JsonNode root) {
        this.location = location;
        this.pointer = pointer;
        this.root = root;
    }

    String location() {
        return location;
    }

    JsonNode root() {
        return root;
    }

    /** The reference within the bundle for a fragment, which is a JSON pointer or an anchor, if it leads anywhere. */
    Optional<String> find(String fragment) {
        if (fragment.isEmpty() || fragment.equals("/")) {
            return Optional.of(pointer);
        } else if (!fragment.startsWith("/")) {
            return identified("#" + fragment).flatMap(this::find).or(() -> find("/" + fragment));
        } else if (!root.at(Percent.decode(fragment)).isMissingNode()) {
            return Optional.of(pointer + fragment);
        }
        return root.at(fragment).isMissingNode()
                ? Optional.empty()
                : Optional.of(pointer + fragment.replace("%", "%25"));
    }

    /** The fragment that leads to the schema with this {@code $id}, or with this {@code $anchor} after a "#". */
    Optional<String> identified(String identifier) {
        if (identifiers == null) {
            identifiers = new HashMap<>();
            index(root, new ArrayList<>(), identifiers);
        }
        return Optional.ofNullable(identifiers.get(identifier));
    }

    /** A key as it stands in a reference. */
    static String token(String key) {
        return Percent.encode(key.replace("~", "~0").replace("/", "~1"));
    }

    private static void index(JsonNode node, List<String> path, Map<String, String> found) {
        if (node.path("$id").isTextual()) {
            found.putIfAbsent(node.path("$id").asText(), fragment(path));
        }
        if (node.path("$anchor").isTextual()) {
            found.putIfAbsent("#" + node.path("$anchor").asText(), fragment(path));
        }
        for (Map.Entry<String, JsonNode> property : node.properties()) {
            indexChild(property.getKey(), property.getValue(), path, found);
        }
        for (int position = 0; node.isArray() && position < node.size(); position++) {
            indexChild(Integer.toString(position), node.get(position), path, found);
        }
    }

    private static void indexChild(String key, JsonNode child, List<String> path, Map<String, String> found) {
        path.add(key);
        index(child, path, found);
        path.remove(path.size() - 1);
    }

    private static String fragment(List<String> path) {
        StringBuilder fragment = new StringBuilder();
        path.forEach(key -> fragment.append('/').append(token(key)));
        return fragment.toString();
    }
}
