package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of the validator. It checks a value against a schema once, so time stays polynomial and cycles end. */
final class Evaluation {
    /** Schemas within schemas: more than real values need, and few enough for the stack. */
    private static final int MAX_DEPTH = 300;

    private final SchemaDocument document;
    private final Direction direction;
    private final IdentityHashMap<JsonNode, Map<JsonNode, Map<Set<String>, Verdict>>> verdicts =
            new IdentityHashMap<>();
    private int depth;
    private long steps;

    Evaluation(SchemaDocument document, Direction direction) {
        this.document = document;
        this.direction = direction;
    }

    SchemaDocument document() {
        return document;
    }

    long steps() {
        return steps;
    }

    Verdict ofValue(JsonNode value, List<JsonNode> schemas) {
        Set<String> excused = excused(value, schemas, Set.of());
        Verdict verdict = new Verdict();
        for (JsonNode schema : schemas) {
            verdict.include(of(value, schema, excused));
        }
        return verdict;
    }

    /** For a schema that applies to the value beside those that gave the excused properties. */
    Verdict ofBranch(JsonNode value, JsonNode schema, Set<String> excused) {
        return of(value, schema, excused(value, List.of(schema), excused));
    }

    private Verdict of(JsonNode value, JsonNode schema, Set<String> excused) {
        steps++;
        Map<Set<String>, Verdict> known = verdicts.computeIfAbsent(value, key -> new IdentityHashMap<>(4))
                .computeIfAbsent(schema, key -> new HashMap<>(2));
        Verdict earlier = known.putIfAbsent(excused, new Verdict());
        if (earlier != null) {
            return earlier;
        }
        Verdict verdict = new Verdict();
        if (schema.isBoolean() && !schema.booleanValue()) {
            verdict.fail("false", "is not allowed");
        } else if (depth == MAX_DEPTH) {
            verdict.fail("depth", "is nested too deeply to check");
        } else if (schema.isObject()) {
            depth++;
            check(value, schema, excused, verdict);
            depth--;
        }
        known.put(excused, verdict);
        return verdict;
    }

    private void check(JsonNode value, JsonNode schema, Set<String> excused, Verdict verdict) {
        JsonNode target = document.target(schema);
        if (!target.isMissingNode()) {
            verdict.include(of(value, target, excused));
        }
        if (document.isOnlyReference(schema)) {
            return;
        }
        for (JsonNode part : JsonValues.list(schema.path("allOf"))) {
            verdict.include(of(value, part, excused));
        }
        ValueRules.check(value, schema, document, verdict);
        new BranchRules(this, value, excused, verdict).check(schema);
        if (value.isObject()) {
            new ObjectRules(this, value, excused, verdict).check(schema);
        } else if (value.isArray()) {
            new ArrayRules(this, value, verdict).check(schema);
        }
    }

    /** Adds the properties that don't travel in this direction, which no {@code required} can ask for. */
    private Set<String> excused(JsonNode value, List<JsonNode> schemas, Set<String> already) {
        if (!value.isObject()) {
            return already;
        }
        Set<String> excused = new HashSet<>(already);
        for (JsonNode schema : schemas) {
            excused.addAll(document.excluded(schema, direction));
        }
        return excused;
    }
}
