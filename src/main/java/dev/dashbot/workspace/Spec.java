package dev.dashbot.workspace;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import java.util.List;
import java.util.Map;

/**
 * An imported API description. Its id follows from its title and server, so a newer version finds the older one.
 *
 * @param attachmentId the description as one JSON document, in its own OpenAPI version, with only local references
 * @param variables the variables that importing it made, as they were made, by the importer's name for them
 * @param baselines each imported operation's request as it was made, by its key; it tells the user's edits apart
 */
public record Spec(
        String id,
        long revision,
        String title,
        String version,
        String server,
        String attachmentId,
        Map<String, Variable> variables,
        Map<String, Request> baselines)
        implements Revisioned<Spec> {

    /** A description as an importer finds it. {@code server} is the first server's URL, or empty. */
    public static Spec of(String title, String version, String server, String attachmentId) {
        String id = Ids.of(Json.write(List.of(title, server)));
        return new Spec(id, 0, title, version, server, attachmentId, Map.of(), Map.of());
    }

    @Override
    public Spec withIdentity(String id, long revision) {
        return new Spec(id, revision, title, version, server, attachmentId, variables, baselines);
    }

    public Spec withImported(Map<String, Variable> variables, Map<String, Request> baselines) {
        return new Spec(id, revision, title, version, server, attachmentId, variables, baselines);
    }
}
