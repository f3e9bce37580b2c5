package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Hashes;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Fields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What applying an action needs: the proposal with its credentials, and what the user was shown it would edit.
 *
 * @param basis for each field that the action edits, the fingerprints of the values that it may be applied over
 */
public record Plan(Proposal proposal, Map<String, Set<String>> basis) {
    /** A draft with the same draft after the action. */
    record Step(Draft before, Draft after) {
        /** Equal for two steps that end alike. A JSON body counts by its value, however it is laid out. */
        Object effect() {
            Map<String, JsonNode> fields = new HashMap<>(after.fields());
            fields.replaceAll((path, value) -> path.endsWith(" body")
                    ? Json.parse(value.path("text").asText()).orElse(value)
                    : value);
            return List.of(fields, after.created());
        }

        boolean changesNothing() {
            return before.equals(after)
                    || (before.created().equals(after.created())
                            && before.fields().equals(after.fields()));
        }
    }

    /** A field may have the value from before any of the steps, or already the one from after. */
    static Plan of(Proposal proposal, List<Step> steps) {
        Map<String, Set<String>> basis = new LinkedHashMap<>();
        for (Step step : steps) {
            Map<String, JsonNode> before = step.before().fields();
            Map<String, JsonNode> after = step.after().fields();
            for (String path : Fields.changed(before, after)) {
                basis.computeIfAbsent(path, unused -> new HashSet<>())
                        .addAll(List.of(fingerprint(proposal, path, before), fingerprint(proposal, path, after)));
            }
        }
        return new Plan(proposal, basis);
    }

    /**
     * Throws a {@link Problem} if a field that the action edits has changed, or if it would now edit another. A variable
     * that an imported request brings along is never a conflict: it takes whichever name is free by now.
     */
    void checkAgainst(Step step) {
        if (proposal.action().equals(AddTest.ACTION)) {
            // A test stands alone and replaces nothing, so it can follow whatever the script holds by now.
            return;
        }
        Map<String, JsonNode> now = step.before().fields();
        Optional<String> stale = Fields.changed(now, step.after().fields()).stream()
                .filter(path -> now.containsKey(path)
                        || !path.contains(" variables.")
                        || proposal.action().equals("set_variable"))
                .filter(path -> !basis.getOrDefault(path, Set.of()).contains(fingerprint(proposal, path, now)))
                .findFirst();
        if (stale.isPresent()) {
            String field = stale.get().substring(stale.get().indexOf(' ') + 1);
            throw Problem.conflict(
                    "stale_action",
                    "Nothing was applied, because " + field
                            + " has changed since this was proposed. Ask again for a fresh proposal.");
        }
    }

    /** An edit of a parameter in the URL depends on that parameter alone. */
    private static String fingerprint(Proposal proposal, String path, Map<String, JsonNode> fields) {
        JsonNode value = fields.get(path);
        if (value == null) {
            return "absent";
        }
        boolean isInUrl = path.endsWith(" url") && proposal.action().endsWith("_param");
        return Hashes.sha256(Json.write(isInUrl ? ParameterEdits.inUrl(value.asText(), proposal.field()) : value));
    }
}
