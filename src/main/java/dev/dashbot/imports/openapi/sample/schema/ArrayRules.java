package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The keywords for arrays. They run last, when all that evaluates an item has done so. */
record ArrayRules(Evaluation evaluation, JsonNode value, Verdict verdict) {
    void check(JsonNode schema) {
        verdict.checkSize(value.size(), schema, "Items", "items");
        if (JsonValues.isSchema(schema.path("contains"))) {
            checkContains(schema);
        }
        boolean isUnique = schema.path("uniqueItems").booleanValue();
        Set<Object> seen = new HashSet<>();
        for (int index = 0; index < value.size(); index++) {
            String step = Integer.toString(index);
            JsonNode item = evaluation.document().itemSchema(schema, index);
            if (item.isMissingNode() && !verdict.hasEvaluated(step)) {
                item = schema.path("unevaluatedItems");
            }
            if (!item.isMissingNode()) {
                verdict.includeMember(step, evaluation.ofValue(value.path(index), List.of(item)));
            }
            if (isUnique && !seen.add(JsonValues.key(value.path(index)))) {
                verdict.failAt(step, "uniqueItems", "repeats an earlier item");
            }
        }
    }

    private void checkContains(JsonNode schema) {
        int matches = 0;
        for (int index = 0; index < value.size(); index++) {
            Verdict item = evaluation.ofValue(value.path(index), List.of(schema.path("contains")));
            if (item.isValid()) {
                verdict.includeMember(Integer.toString(index), item);
                matches++;
            }
        }
        if (matches == 0 && !schema.has("minContains")) {
            verdict.fail("contains", "has no item of the kind that it must contain");
        }
        verdict.checkSize(matches, schema, "Contains", "matching items");
    }
}
