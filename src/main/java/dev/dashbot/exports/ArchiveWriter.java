package dev.dashbot.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Archive;
import dev.dashbot.imports.archive.ArchiveFile;
import dev.dashbot.workspace.Attachment;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes Dashbot's own format, in which nothing depends on when or where it was written. */
final class ArchiveWriter {
    private ArchiveWriter() {}

    static JsonNode write(Snapshot snapshot) {
        Map<String, String> newIds = new HashMap<>();
        Map<String, ArchiveFile.Attached> attached = new LinkedHashMap<>();
        for (Attachment attachment : snapshot.attachments()) {
            String id = Archive.idOf(attachment);
            newIds.put(attachment.id(), id);
            attached.put(id, ArchiveFile.Attached.of(new Attachment(id, attachment.name(), attachment.bytes())));
        }
        Archive archive = snapshot.archive().withAttachments(newIds, List.of());
        JsonNode file = Json.tree(new ArchiveFile(
                Archive.VERSION,
                archive.withSecrets(),
                archive.activeEnvironment(),
                archive.environments(),
                archive.folders(),
                archive.requests(),
                archive.specs().stream()
                        .map(spec ->
                                spec.withImported(new TreeMap<>(spec.variables()), new TreeMap<>(spec.baselines())))
                        .toList(),
                List.copyOf(attached.values())));
        // No key in the tree is the user's but a spec's variable names, whose values are objects.
        file.findParents("revision").forEach(ArchiveWriter::dropRevision);
        file.path("specs").forEach(spec -> spec.path("baselines").forEach(ArchiveWriter::dropRevision));
        file.path("folders").forEach(folder -> ((ObjectNode) folder).remove("id"));
        return file;
    }

    private static void dropRevision(JsonNode document) {
        if (document.path("revision").isNumber()) {
            ((ObjectNode) document).remove("revision");
        }
    }
}
