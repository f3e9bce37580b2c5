package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Percent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a local reference points to: a JSON Pointer, an anchor or an embedded schema's {@code $id}. */
final class Targets {
    private final JsonNode document;
    private final Map<String, JsonNode> targets = new HashMap<>();
    private @Nullable Map<String, JsonNode> identified;

    Targets(JsonNode document) {
        this.document = document;
    }

    /** A missing node if the reference dangles. */
    JsonNode target(String reference) {
        return targets.computeIfAbsent(reference, this::find);
    }

    private JsonNode find(String reference) {
        int hash = reference.indexOf('#');
        String base = hash < 0 ? reference : reference.substring(0, hash);
        String fragment = hash < 0 ? "" : reference.substring(hash + 1);
        if (!fragment.isEmpty() && !fragment.startsWith("/")) {
            return identified("#" + fragment);
        }
        JsonNode root = base.isEmpty() ? document : identified(base);
        JsonNode target = root.at(fragment);
        return target.isMissingNode() ? root.at(Percent.decode(fragment)) : target;
    }

    private JsonNode identified(String name) {
        if (identified == null) {
            identified = index();
        }
        return identified.getOrDefault(name, MissingNode.getInstance());
    }

    private Map<String, JsonNode> index() {
        Map<String, JsonNode> index = new HashMap<>();
        // YAML's aliases let one node stand in many places.
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<JsonNode> pending = new ArrayDeque<>(List.of(document));
        while (!pending.isEmpty()) {
            JsonNode node = pending.removeFirst();
            for (String keyword : List.of("$anchor", "$dynamicAnchor", "$id")) {
                if (node.path(keyword).isTextual()) {
                    index.putIfAbsent(
                            (keyword.equals("$id") ? "" : "#")
                                    + node.path(keyword).asText(),
                            node);
                }
            }
            for (JsonNode child : node) {
                if (child.isContainerNode() && seen.add(child)) {
                    pending.add(child);
                }
            }
        }
        return index;
    }
}
