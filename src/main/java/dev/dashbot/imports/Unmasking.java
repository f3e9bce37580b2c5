package dev.dashbot.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Fills the gaps that an export without secrets has from the stored document, so that importing it loses no credential.
 *
 * @param keepsAttachment whether the stored attachment, the second id, stands for the file's
 */
record Unmasking(boolean fileHasSecrets, BiPredicate<String, String> keepsAttachment) {
    /** Enough of the text before a mask to hold a credential's name. */
    private static final int CONTEXT = 24;

    <T> T merge(T incoming, T stored, Class<T> type) {
        return Json.read(merge("", Json.tree(incoming), Json.tree(stored)), type);
    }

    private JsonNode merge(String field, JsonNode incoming, JsonNode stored) {
        if (incoming.isTextual() && stored.isTextual()) {
            return field.equals("attachmentId") && keepsAttachment.test(incoming.asText(), stored.asText())
                    ? stored
                    : TextNode.valueOf(fileHasSecrets ? incoming.asText() : unmask(incoming.asText(), stored.asText()));
        } else if (incoming instanceof ArrayNode rows) {
            return mergeRows(rows, stored);
        } else if (incoming instanceof ObjectNode object && stored.isObject()) {
            List<String> secrets = field.equals("auth") && !fileHasSecrets
                    ? Json.read(stored, Auth.class).secrets()
                    : List.of();
            ObjectNode merged = Json.object();
            object.properties().forEach(property -> {
                JsonNode mine = stored.path(property.getKey());
                boolean isLeftOut =
                        property.getValue().asText().isEmpty() && mine.isTextual() && secrets.contains(mine.asText());
                merged.set(property.getKey(), isLeftOut ? mine : merge(property.getKey(), property.getValue(), mine));
            });
            return merged;
        }
        return incoming;
    }

    /** Rows are paired by name, and those of one name in their order. */
    private JsonNode mergeRows(ArrayNode rows, JsonNode stored) {
        Map<String, Deque<JsonNode>> byName = new HashMap<>();
        stored.forEach(row -> byName.computeIfAbsent(row.path("name").asText(), name -> new ArrayDeque<>())
                .add(row));
        ArrayNode merged = rows.arrayNode();
        for (JsonNode row : rows) {
            Deque<JsonNode> namesakes = byName.getOrDefault(row.path("name").asText(), new ArrayDeque<>());
            merged.add(merge("", row, namesakes.isEmpty() ? MissingNode.getInstance() : namesakes.remove()));
        }
        return merged;
    }

    /** Finds each mask's credential by the text around it. If one can't be found, the stored text stays whole. */
    static String unmask(String masked, String stored) {
        String[] pieces = masked.split(Secrets.MASK, -1);
        StringBuilder text = new StringBuilder(pieces[0]);
        int position = 0;
        for (int index = 1; index < pieces.length; index++) {
            int start = startAfter(pieces[index - 1], stored, position);
            int end = start < 0 ? -1 : endBefore(pieces[index], stored, start);
            if (end < 0) {
                return stored;
            }
            text.append(stored, start, end).append(pieces[index]);
            position = end;
        }
        return text.toString();
    }

    private static int startAfter(String before, String stored, int from) {
        if (stored.startsWith(before, from)) {
            return from + before.length();
        }
        // The text was edited, so only its last word, the credential's name, is looked for.
        String tail = before.substring(Math.max(0, before.length() - CONTEXT));
        String lead = tail.replaceFirst("(?s)^.*?(\\W?[\\w-]+\\W*)$", "$1");
        int found = stored.indexOf(lead, from);
        return found < 0 || stored.indexOf(lead, found + 1) >= 0 ? -1 : found + lead.length();
    }

    private static int endBefore(String after, String stored, int start) {
        if (after.isEmpty()) {
            return stored.length();
        }
        int exact = stored.indexOf(after, start);
        return exact >= 0 ? exact : stored.indexOf(after.charAt(0), start);
    }
}
