package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The keywords that choose between schemas for one value. */
record BranchRules(Evaluation evaluation, JsonNode value, Set<String> excused, Verdict verdict) {
    void check(JsonNode schema) {
        checkBranches(schema, "oneOf");
        checkBranches(schema, "anyOf");
        if (JsonValues.isSchema(schema.path("not"))
                && against(schema.path("not")).isValid()) {
            verdict.fail("not", "matches a schema that it must not match");
        }
        if (JsonValues.isSchema(schema.path("if"))) {
            Verdict condition = against(schema.path("if"));
            if (condition.isValid()) {
                verdict.include(condition);
            }
            verdict.include(against(schema.path(condition.isValid() ? "then" : "else")));
        }
        if (schema.has("discriminator") && !schema.has("oneOf") && !schema.has("anyOf")) {
            Discriminator.among(List.of(schema))
                    .filter(discriminator -> value.has(discriminator.property()))
                    .ifPresent(discriminator ->
                            verdict.include(against(discriminator.subtypeOf(value, evaluation.document()))));
        }
    }

    private void checkBranches(JsonNode schema, String keyword) {
        List<JsonNode> branches = JsonValues.list(schema.path(keyword));
        if (branches.isEmpty()) {
            return;
        }
        Optional<Discriminator> discriminator = Discriminator.over(schema, branches, evaluation.document());
        List<Verdict> verdicts = new ArrayList<>();
        for (JsonNode branch : branches) {
            if (discriminator.isEmpty() || mayPick(discriminator.get(), branch)) {
                verdicts.add(against(branch));
            }
        }
        List<Verdict> matches = verdicts.stream().filter(Verdict::isValid).toList();
        matches.forEach(verdict::include);
        if (verdicts.isEmpty()) {
            verdict.failAt(discriminator.orElseThrow().property(), "discriminator", "names none of the alternatives");
        } else if (matches.isEmpty() && verdicts.size() == 1) {
            verdict.include(verdicts.get(0));
        } else if (matches.isEmpty()) {
            verdict.fail(keyword, "matches none of the " + verdicts.size() + " alternatives");
        } else if (matches.size() > 1 && keyword.equals("oneOf") && discriminator.isEmpty()) {
            verdict.fail(keyword, "matches " + matches.size() + " alternatives, and must match only one");
        }
    }

    /** A branch that lists its own values for the property, or has no name, is judged by its schema alone. */
    private boolean mayPick(Discriminator discriminator, JsonNode branch) {
        SchemaDocument document = evaluation.document();
        String property = discriminator.property();
        if (!value.has(property)) {
            return true;
        }
        List<String> names = discriminator.valuesFor(branch, document);
        return names.isEmpty()
                || names.contains(value.path(property).asText())
                || document.parts(branch).stream()
                        .flatMap(part -> document.parts(part.path("properties").path(property)).stream())
                        .anyMatch(part -> part.has("enum") || part.has("const"));
    }

    private Verdict against(JsonNode schema) {
        return evaluation.ofBranch(value, schema, excused);
    }
}
