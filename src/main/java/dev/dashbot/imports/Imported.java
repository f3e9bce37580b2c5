package dev.dashbot.imports;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an importer read, not yet saved. Requests and environments have no id.
 *
 * @param variables for the global environment, under the names that the requests use; {@link Placement} settles clashes
 * @param attachments the files that the requests and the spec refer to
 * @param spec the API description that the requests' operations belong to, if they have one
 * @param archive the whole of a file in Dashbot's own format, which is saved in place of the rest
 */
public record Imported(
        String format,
        Overview overview,
        List<Request> requests,
        List<Variable> variables,
        List<Environment> environments,
        List<Attachment> attachments,
        List<Warning> warnings,
        @Nullable Spec spec,
        @Nullable Archive archive) {

    public Imported(
            String format,
            Overview overview,
            List<Request> requests,
            List<Variable> variables,
            List<Environment> environments,
            List<Attachment> attachments,
            List<Warning> warnings,
            @Nullable Spec spec) {
        this(format, overview, requests, variables, environments, attachments, warnings, spec, null);
    }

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

    /** A key for each request, in order: an operation's own, such as "GET /pets", else one such as "GET #3". A URL may hold a credential. */
    public List<String> keys() {
        return IntStream.range(0, requests.size())
                .mapToObj(index -> Optional.ofNullable(requests.get(index).operation())
                        .map(Request.Operation::key)
                        .orElse(requests.get(index).method() + " #" + (index + 1)))
                .toList();
    }

    /** Gives the keys back, or throws a {@link Problem} that names one that no request has. */
    public List<String> checkKeys(List<String> picked) {
        Set<String> keys = Set.copyOf(keys());
        for (String key : picked) {
            if (!keys.contains(key)) {
                throw Problem.invalid(
                        "unknown_operation",
                        "The import has no operation \"%s\". Use a key from the action's \"operations\"."
                                .formatted(Texts.shorten(key, 100)));
            }
        }
        return picked;
    }

    /** One request with the variables and the spec that it needs. */
    public Imported only(int index) {
        return new Imported(
                format, overview, List.of(requests.get(index)), variables, List.of(), List.of(), List.of(), spec);
    }

    public Imported withoutAttachments() {
        return new Imported(format, overview, requests, variables, environments, List.of(), warnings, spec, archive);
    }

    public Imported withoutEnvironments() {
        return new Imported(format, overview, requests, variables, List.of(), attachments, warnings, spec, archive);
    }

    Imported withEarlierWarnings(List<Warning> earlier) {
        return new Imported(
                format,
                overview,
                requests,
                variables,
                environments,
                attachments,
                Stream.concat(earlier.stream(), warnings.stream()).toList(),
                spec,
                archive);
    }
}
