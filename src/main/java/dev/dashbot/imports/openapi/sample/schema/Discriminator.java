package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The property whose value names an object's schema, as declared by its owner. */
public record Discriminator(String property, JsonNode owner) {
    /** The first that the schemas declare, in Swagger's form or OpenAPI's. */
    public static Optional<Discriminator> among(List<JsonNode> schemas) {
        for (JsonNode schema : schemas) {
            JsonNode declared = schema.path("discriminator");
            JsonNode property = declared.isObject() ? declared.path("propertyName") : declared;
            if (property.isTextual()) {
                return Optional.of(new Discriminator(property.asText(), schema));
            }
        }
        return Optional.empty();
    }

    /** The one that picks among a schema's branches. It may stand on a parent that they share. */
    public static Optional<Discriminator> over(JsonNode schema, List<JsonNode> branches, SchemaDocument document) {
        return Stream.concat(Stream.of(schema), branches.stream())
                .flatMap(each -> among(document.parts(each)).stream())
                .findFirst();
    }

    /** The values that pick a schema, mapped ones first. None for a schema written in place. */
    public List<String> valuesFor(JsonNode schema, SchemaDocument document) {
        List<JsonNode> same = List.of(schema, document.target(schema));
        List<String> values = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : mapping().properties()) {
            JsonNode mapped = document.byNameOrReference(entry.getValue().asText());
            if (!mapped.isMissingNode() && JsonValues.holds(same, mapped)) {
                values.add(entry.getKey());
            }
        }
        same.forEach(each -> document.nameOf(each).ifPresent(values::add));
        return values;
    }

    /** The schemas that extend the owner, mapped ones first. */
    public List<JsonNode> subtypes(SchemaDocument document) {
        Stream<JsonNode> mapped = mapping().valueStream().map(target -> document.byNameOrReference(target.asText()));
        return Stream.concat(mapped, document.heirs(owner).stream())
                .filter(subtype -> subtype.isObject() && !document.includes(owner, subtype))
                .toList();
    }

    /** The schema extending the owner that an object names, or a missing node. */
    JsonNode subtypeOf(JsonNode value, SchemaDocument document) {
        String name = value.path(property).asText();
        JsonNode subtype = document.byNameOrReference(mapping().path(name).asText(name));
        return document.includes(subtype, owner) ? subtype : MissingNode.getInstance();
    }

    private JsonNode mapping() {
        return owner.path("discriminator").path("mapping");
    }
}
