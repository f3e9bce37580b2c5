package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.imports.openapi.sample.pattern.EcmaPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The schemas of a Swagger 2.0 or OpenAPI 3 document. It never changes a node, and remembers what it learns by a node's
 * identity, so the nodes must not change either. Not for several threads.
 */
public final class SchemaDocument {
    /** What still counts beside a reference before OpenAPI 3.1: nothing that constrains a value. */
    private static final List<String> ANNOTATIONS =
            List.of("example", "examples", "x-example", "default", "readOnly", "writeOnly", "deprecated");

    private final Targets references;
    private final JsonNode named;
    private final boolean appliesSiblings;
    private final IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, List<JsonNode>> heirs = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, List<JsonNode>> parts = new IdentityHashMap<>();
    private final Map<Direction, Map<JsonNode, Set<String>>> excluded = new HashMap<>();
    private final Map<String, Optional<EcmaPattern>> patterns = new HashMap<>();

    public SchemaDocument(JsonNode document) {
        String version = document.path("openapi").asText();
        this.references = new Targets(document);
        this.appliesSiblings = version.startsWith("3.") && !version.startsWith("3.0");
        this.named = document.has("definitions") ? document.path("definitions") : document.at("/components/schemas");
        for (Map.Entry<String, JsonNode> entry : named.properties()) {
            names.putIfAbsent(entry.getValue(), entry.getKey());
            for (JsonNode parent : JsonValues.list(entry.getValue().path("allOf"))) {
                heirs.computeIfAbsent(target(parent), key -> new ArrayList<>()).add(entry.getValue());
            }
        }
    }

    /** What the schema refers to: a missing node, which allows anything, if there is nothing. */
    public JsonNode target(JsonNode schema) {
        JsonNode reference = schema.has("$ref") ? schema.path("$ref") : schema.path("$dynamicRef");
        return reference.isTextual() ? references.target(reference.asText()) : MissingNode.getInstance();
    }

    /** The schema and all that it takes in through references and {@code allOf}, outermost first. */
    public List<JsonNode> parts(JsonNode schema) {
        return parts.computeIfAbsent(schema, this::gather);
    }

    /** The schemas that this one alone sets for a property: by name, by pattern, or else as an additional one. */
    public List<JsonNode> propertySchemas(JsonNode schema, String name) {
        List<JsonNode> found = new ArrayList<>();
        if (schema.path("properties").has(name)) {
            found.add(schema.path("properties").path(name));
        }
        for (Map.Entry<String, JsonNode> entry :
                schema.path("patternProperties").properties()) {
            if (pattern(entry.getKey()).filter(pattern -> pattern.matches(name)).isPresent()) {
                found.add(entry.getValue());
            }
        }
        if (found.isEmpty() && schema.has("additionalProperties")) {
            found.add(schema.path("additionalProperties"));
        }
        return found;
    }

    /** The schema that this one alone sets for an array's item, or a missing node. */
    public JsonNode itemSchema(JsonNode schema, int index) {
        boolean isOldTuple = schema.path("items").isArray();
        JsonNode prefix = schema.path(isOldTuple ? "items" : "prefixItems");
        return prefix.has(index) ? prefix.path(index) : schema.path(isOldTuple ? "additionalItems" : "items");
    }

    /** The properties that the schema's parts keep out of messages in this direction. */
    public Set<String> excluded(JsonNode schema, Direction direction) {
        return excluded.computeIfAbsent(direction, key -> new IdentityHashMap<>())
                .computeIfAbsent(schema, key -> findExcluded(schema, direction));
    }

    /** Empty if the source is no regular expression. */
    public Optional<EcmaPattern> pattern(String source) {
        return patterns.computeIfAbsent(source, EcmaPattern::parse);
    }

    /** The name under which the document defines this very node. */
    public Optional<String> nameOf(JsonNode schema) {
        return Optional.ofNullable(names.get(schema));
    }

    /** The named schemas whose {@code allOf} refers to this one. */
    public List<JsonNode> heirs(JsonNode schema) {
        return heirs.getOrDefault(schema, List.of());
    }

    /** Whether the schema is this very node, or takes it in. */
    public boolean includes(JsonNode schema, JsonNode part) {
        return JsonValues.holds(parts(schema), part);
    }

    JsonNode byNameOrReference(String text) {
        return named.has(text) ? named.path(text) : references.target(text);
    }

    boolean isOnlyReference(JsonNode schema) {
        return !appliesSiblings && schema.path("$ref").isTextual();
    }

    private Set<String> findExcluded(JsonNode schema, Direction direction) {
        Set<String> found = new HashSet<>();
        for (JsonNode part : parts(schema)) {
            for (Map.Entry<String, JsonNode> property : part.path("properties").properties()) {
                if (parts(property.getValue()).stream().anyMatch(direction::excludes)) {
                    found.add(property.getKey());
                }
            }
        }
        return Set.copyOf(found);
    }

    private List<JsonNode> gather(JsonNode schema) {
        List<JsonNode> found = new ArrayList<>();
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<JsonNode> pending = new ArrayDeque<>(List.of(schema));
        while (!pending.isEmpty()) {
            JsonNode part = pending.pop();
            if (!(part.isObject() || part.isBoolean()) || !seen.add(part)) {
                continue;
            }
            if (!isOnlyReference(part)) {
                found.add(part);
                List<JsonNode> members = JsonValues.list(part.path("allOf"));
                for (int index = members.size() - 1; index >= 0; index--) {
                    pending.push(members.get(index));
                }
            } else if (part.size() > 1) {
                found.add(annotations(part));
            }
            pending.push(target(part));
        }
        return List.copyOf(found);
    }

    private static JsonNode annotations(JsonNode reference) {
        ObjectNode kept = JsonNodeFactory.instance.objectNode();
        ANNOTATIONS.stream().filter(reference::has).forEach(keyword -> kept.set(keyword, reference.path(keyword)));
        return kept;
    }
}
