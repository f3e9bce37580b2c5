package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Percent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A schema together with all that it takes in, for asking how a value is laid out. It validates nothing. */
public final class ValueShape {
    /** Bounds the work for one value where a schema takes in a whole type hierarchy. */
    private static final int MAX_PARTS = 200;

    private final ApiDocument document;
    private final JsonNode schema;

    /** What holds for every value: the schema, its references and its {@code allOf}. */
    private final List<JsonNode> certain;

    /** Those, and then the branches of {@code oneOf} and {@code anyOf}. */
    private final List<JsonNode> possible;

    public ValueShape(ApiDocument document, JsonNode schema) {
        this(document, List.of(schema));
    }

    private ValueShape(ApiDocument document, List<JsonNode> schemas) {
        this.document = document;
        this.schema = schemas.isEmpty() ? MissingNode.getInstance() : schemas.get(0);
        this.certain = gather(document, schemas, List.of("allOf"));
        this.possible = gather(document, certain, List.of("allOf", "oneOf", "anyOf"));
    }

    public JsonNode schema() {
        return schema;
    }

    /** A keyword's value from the nearest part that has it. */
    public JsonNode get(String keyword) {
        return first(certain, keyword);
    }

    /** The type that is declared or implied, other than null, or empty. */
    public String type() {
        String implied = !first(possible, "properties").isMissingNode()
                ? "object"
                : first(possible, "items").isMissingNode() ? "" : "array";
        return possible.stream()
                .flatMap(part -> SpecNodes.texts(part.path("type")).stream())
                .filter(type -> !type.equals("null"))
                .findFirst()
                .orElse(implied);
    }

    public boolean isStructured() {
        return type().equals("object") || type().equals("array");
    }

    /** Whether the value is a file's raw bytes. */
    public boolean isBinary() {
        String format = first(possible, "format").asText();
        return type().equals("file")
                || (!isStructured() && (format.equals("binary") || format.equals("file")))
                || (!isStructured()
                        && first(possible, "contentMediaType").isTextual()
                        && first(possible, "contentEncoding").isMissingNode());
    }

    /** The name of the schema that this one refers to, or empty. */
    public String name() {
        String reference = get("$ref").asText();
        return Percent.decode(reference.substring(reference.lastIndexOf('/') + 1));
    }

    public ValueShape items() {
        return new ValueShape(document, all("items"));
    }

    public ValueShape property(String name) {
        List<JsonNode> declared = all("properties").stream()
                .filter(properties -> properties.has(name))
                .map(properties -> properties.path(name))
                .toList();
        return new ValueShape(document, declared.isEmpty() ? all("additionalProperties") : declared);
    }

    /** The properties that any value may have, in order. */
    public Map<String, ValueShape> properties() {
        Map<String, ValueShape> properties = new LinkedHashMap<>();
        for (JsonNode part : certain) {
            part.path("properties")
                    .fieldNames()
                    .forEachRemaining(name -> properties.computeIfAbsent(name, this::property));
        }
        return properties;
    }

    public Set<String> required() {
        Set<String> names = new LinkedHashSet<>();
        certain.stream()
                .map(part -> part.path("required"))
                .filter(JsonNode::isArray)
                .forEach(required -> names.addAll(SpecNodes.texts(required)));
        return names;
    }

    private List<JsonNode> all(String keyword) {
        return possible.stream()
                .map(part -> part.path(keyword))
                .filter(JsonNode::isObject)
                .toList();
    }

    private static JsonNode first(List<JsonNode> parts, String keyword) {
        for (JsonNode part : parts) {
            if (part.hasNonNull(keyword)) {
                return part.path(keyword);
            }
        }
        return MissingNode.getInstance();
    }

    private static List<JsonNode> gather(ApiDocument document, List<JsonNode> start, List<String> combiners) {
        List<JsonNode> parts = new ArrayList<>();
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<JsonNode> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty() && parts.size() < MAX_PARTS) {
            JsonNode part = waiting.remove();
            if (part.isObject() && seen.add(part)) {
                parts.add(part);
                waiting.add(document.target(part));
                combiners.forEach(combiner ->
                        part.path(combiner).valueStream().limit(MAX_PARTS).forEach(waiting::add));
            }
        }
        return parts;
    }
}
