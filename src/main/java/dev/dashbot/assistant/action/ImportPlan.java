package dev.dashbot.assistant.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Installation;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What applying {@code import_now_openapi} needs. It can be applied in several batches, each with other operations.
 *
 * @param attachmentId the import as JSON, read once when it was offered
 * @param replaces the attachment of the spec's version that was stored then, or empty
 * @param batches the keys that each change brought in, by the change's id
 */
public record ImportPlan(String attachmentId, String replaces, Map<String, Set<String>> batches) {
    public static final String ACTION = "import_now_openapi";

    /** The plan of a stored action. Any other action is a {@link Problem}. */
    public static ImportPlan of(ActionTable.Stored stored) {
        if (!stored.action().action().equals(ACTION)) {
            throw Problem.invalid(
                    "not_an_import", "This action has no operations to pick from. Name an " + ACTION + " action.");
        }
        return stored.plan(ImportPlan.class);
    }

    /** The attachment of the stored version of the import's spec, or empty text. */
    public static String storedVersion(Tables tables, Imported imported) {
        return Optional.ofNullable(imported.spec())
                .flatMap(spec -> tables.specs().find(spec.id()))
                .map(Spec::attachmentId)
                .orElse("");
    }

    public Imported load(Tables tables) {
        Attachment file =
                tables.attachments().find(attachmentId).orElseThrow(() -> Problem.notFound("attachment", attachmentId));
        return Json.read(new String(file.bytes(), UTF_8), Imported.class);
    }

    /** Imports the picked operations that it hasn't yet; null picks all. With none left, nothing changes. */
    Outcome apply(Tables tables, ActionTable.Stored stored, @Nullable List<String> operations) {
        Imported imported = load(tables);
        if (operations != null && operations.isEmpty() && !imported.requests().isEmpty()) {
            throw Problem.invalid(
                    "nothing_picked", "No operation is picked. Pick one, or leave \"operations\" out to import all.");
        }
        Set<String> picked = Set.copyOf(operations == null ? imported.keys() : imported.checkKeys(operations));
        Map<String, Set<String>> standing = new LinkedHashMap<>(batches);
        standing.keySet().removeIf(tables::isUndone);
        Set<String> due = new HashSet<>(picked);
        standing.values().forEach(due::removeAll);
        Optional<String> earlier = standing.entrySet().stream()
                .filter(batch -> picked.isEmpty() || !Collections.disjoint(batch.getValue(), picked))
                .map(Map.Entry::getKey)
                .reduce((first, last) -> last);
        if (due.isEmpty() && earlier.isPresent()) {
            return tables.outcomeOf(earlier.get());
        } else if (imported.spec() != null
                && !List.of("", replaces, imported.spec().attachmentId()).contains(storedVersion(tables, imported))) {
            throw Problem.conflict(
                    "stale_action",
                    "Nothing was imported, because this spec has been imported from elsewhere since. Paste it again to go back to this version.");
        }
        ImportResult result = new Installation(
                        tables, standing.isEmpty() ? imported : imported.withoutEnvironments(), due::contains)
                .save();
        standing.put(tables.changeId(), due);
        Action action =
                stored.action().with(markImported(stored.action().value(), due), Map.of("result", result.summary()));
        tables.actions()
                .markApplied(new ActionTable.Stored(
                        action, stored.threadId(), Json.write(new ImportPlan(attachmentId, replaces, standing))));
        return new Outcome(
                tables.changeId(), result.requests().stream().map(Request::id).toList());
    }

    private static JsonNode markImported(JsonNode choices, Set<String> keys) {
        JsonNode marked = choices.deepCopy();
        marked.path("operations")
                .valueStream()
                .filter(entry -> keys.contains(entry.path("key").asText()))
                .forEach(entry -> ((ObjectNode) entry).put("imported", true));
        return marked;
    }
}
