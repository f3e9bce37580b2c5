package dev.dashbot.imports;

import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an importer read, not yet saved. Requests and environments have no id.
 *
 * @param variables for the global environment, under the names that the requests use; {@link Placement} settles clashes
 * @param attachments the files that the requests and the spec refer to
 * @param spec the API description that the requests' operations belong to, if they have one
 */
public record Imported(
        String format,
        Overview overview,
        List<Request> requests,
        List<Variable> variables,
        List<Environment> environments,
        List<Attachment> attachments,
        List<Warning> warnings,
        @Nullable Spec spec) {

    /**
     * What a summary says beyond the requests themselves. Any of it may be empty.
     *
     * @param kind the format as people call it, such as "OpenAPI 3.0.3" or "Postman collection"
     * @param auth the kinds of auth in words, such as "API key in the header X-Key"
     */
    public record Overview(String kind, String title, String version, List<String> servers, List<String> auth) {
        public static Overview of(String kind, String title) {
            return new Overview(kind, title, "", List.of(), List.of());
        }
    }
}
