package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keywords for objects. They run last, when all that evaluates a property has done so. */
record ObjectRules(Evaluation evaluation, JsonNode value, Set<String> excused, Verdict verdict) {
    void check(JsonNode schema) {
        verdict.checkSize(value.size(), schema, "Properties", "properties");
        require(schema.path("required"), "required");
        for (String keyword : List.of("dependencies", "dependentRequired", "dependentSchemas")) {
            for (Map.Entry<String, JsonNode> dependency : schema.path(keyword).properties()) {
                if (value.has(dependency.getKey())) {
                    require(dependency.getValue(), keyword);
                    verdict.include(evaluation.ofBranch(value, dependency.getValue(), excused));
                }
            }
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            checkMember(member.getKey(), member.getValue(), schema);
        }
    }

    private void require(JsonNode names, String keyword) {
        for (String name : JsonValues.names(names)) {
            if (!value.has(name) && !excused.contains(name)) {
                verdict.failAt(name, keyword, "is required");
            }
        }
    }

    private void checkMember(String name, JsonNode member, JsonNode schema) {
        List<JsonNode> schemas = evaluation.document().propertySchemas(schema, name);
        if (schemas.isEmpty() && schema.has("unevaluatedProperties") && !verdict.hasEvaluated(name)) {
            schemas = List.of(schema.path("unevaluatedProperties"));
        }
        if (!schemas.isEmpty()) {
            verdict.includeMember(name, evaluation.ofValue(member, schemas));
        }
        if (schema.has("propertyNames")
                && !evaluation
                        .ofValue(TextNode.valueOf(name), List.of(schema.path("propertyNames")))
                        .isValid()) {
            verdict.failAt(name, "propertyNames", "has a name that is not allowed");
        }
    }
}
