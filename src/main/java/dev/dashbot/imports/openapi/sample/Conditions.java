package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.List;
import java.util.Map;

/**
 * The schemas that apply only to some values: {@code if} and dependencies. Real schemas hold dozens, of which a value
 * sets off few, so each is taken up only when a candidate breaks it.
 */
record Conditions(SchemaDocument document, SchemaValidator validator) {
    /** The ways round the first condition that the value breaks: to meet what follows from it, or to flip it. */
    List<Outline> brokenBy(JsonNode value, Outline outline) {
        for (JsonNode part : outline.parts()) {
            List<Outline> ways = part.has("if") ? ofIf(value, outline, part) : List.of();
            if (ways.isEmpty()) {
                ways = ofDependencies(value, outline, part);
            }
            if (!ways.isEmpty()) {
                return ways;
            }
        }
        return List.of();
    }

    private List<Outline> ofIf(JsonNode value, Outline outline, JsonNode part) {
        JsonNode condition = part.path("if");
        boolean holds = validator.meets(value, condition);
        if (outline.hasSettled(condition) || validator.meets(value, part.path(holds ? "then" : "else"))) {
            return List.of();
        }
        Outline settled = outline.settling(condition);
        Outline then = settled.meeting(condition, document).meeting(part.path("then"), document);
        Outline otherwise = settled.failing(List.of(condition)).meeting(part.path("else"), document);
        return holds ? List.of(then, otherwise) : List.of(otherwise, then);
    }

    private List<Outline> ofDependencies(JsonNode value, Outline outline, JsonNode part) {
        for (String keyword : List.of("dependentRequired", "dependentSchemas", "dependencies")) {
            for (Map.Entry<String, JsonNode> entry : part.path(keyword).properties()) {
                JsonNode dependency = entry.getValue();
                if (!value.has(entry.getKey()) || outline.hasSettled(dependency)) {
                    continue;
                }
                JsonNode schema = dependency.isArray() ? requiring(dependency) : dependency;
                if (!validator.meets(value, schema)) {
                    Outline settled = outline.settling(dependency);
                    JsonNode present =
                            requiring(JsonNodeFactory.instance.arrayNode().add(entry.getKey()));
                    return List.of(settled.meeting(schema, document), settled.failing(List.of(present)));
                }
            }
        }
        return List.of();
    }

    private static JsonNode requiring(JsonNode names) {
        return JsonNodeFactory.instance.objectNode().set("required", names);
    }
}
