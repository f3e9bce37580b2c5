package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that one value has to meet, given the choices made so far.
 *
 * @param rivals schemas that it must not meet, such as the other branches of a {@code oneOf}
 * @param settled the lists of branches, the conditions and the discriminators that have been decided on
 * @param tags the values of discriminators' properties, the preferred one first
 */
record Outline(List<JsonNode> parts, List<JsonNode> rivals, List<JsonNode> settled, Map<String, List<String>> tags) {
    static Outline of(List<JsonNode> schemas, SchemaDocument document) {
        Outline outline = new Outline(List.of(), List.of(), List.of(), Map.of());
        for (JsonNode schema : schemas) {
            outline = outline.meeting(schema, document);
        }
        return outline;
    }

    Outline meeting(JsonNode schema, SchemaDocument document) {
        List<JsonNode> added = document.parts(schema).stream()
                .filter(part -> !JsonValues.holds(parts, part))
                .toList();
        List<JsonNode> negated = added.stream()
                .map(part -> part.path("not"))
                .filter(JsonValues::isSchema)
                .toList();
        return new Outline(joined(parts, added), joined(rivals, negated), settled, tags);
    }

    Outline failing(List<JsonNode> schemas) {
        return new Outline(parts, joined(rivals, schemas), settled, tags);
    }

    Outline settling(JsonNode keyword) {
        return new Outline(parts, rivals, joined(settled, List.of(keyword)), tags);
    }

    Outline tagged(String property, List<String> values) {
        Map<String, List<String>> more = new LinkedHashMap<>(tags);
        if (!values.isEmpty()) {
            more.putIfAbsent(property, values);
        }
        return new Outline(parts, rivals, settled, more);
    }

    boolean hasSettled(JsonNode keyword) {
        return JsonValues.holds(settled, keyword);
    }

    /** The keyword's values, in the parts that have it. */
    List<JsonNode> all(String keyword) {
        List<JsonNode> values = new ArrayList<>();
        for (JsonNode part : parts) {
            if (part.has(keyword)) {
                values.add(part.path(keyword));
            }
        }
        return values;
    }

    boolean has(String keyword) {
        return !all(keyword).isEmpty();
    }

    boolean says(String keyword) {
        return all(keyword).stream().anyMatch(JsonNode::booleanValue);
    }

    /** The highest of a lower limit such as {@code minLength}. */
    int least(String keyword) {
        return all(keyword).stream()
                .mapToInt(limit -> JsonValues.count(limit, 0))
                .max()
                .orElse(0);
    }

    /** The lowest of an upper limit such as {@code maxLength}. */
    int most(String keyword) {
        return all(keyword).stream()
                .mapToInt(limit -> JsonValues.count(limit, Integer.MAX_VALUE))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    Set<String> required() {
        Set<String> names = new LinkedHashSet<>(tags.keySet());
        all("required").forEach(list -> names.addAll(JsonValues.names(list)));
        return names;
    }

    Set<String> declared() {
        Set<String> names = new LinkedHashSet<>();
        all("properties").forEach(properties -> properties.fieldNames().forEachRemaining(names::add));
        return names;
    }

    List<JsonNode> propertySchemas(String name, SchemaDocument document) {
        List<JsonNode> schemas = parts.stream()
                .flatMap(part -> document.propertySchemas(part, name).stream())
                .toList();
        return schemas.isEmpty() ? all("unevaluatedProperties") : schemas;
    }

    static List<JsonNode> joined(List<JsonNode> first, List<JsonNode> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
