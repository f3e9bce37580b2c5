package dev.dashbot.imports.collection;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one import has read so far. Not for several threads. */
public final class Harvest {
    /** What a request costs beside its texts, in characters. It holds an import to a quarter of a million requests. */
    private static final int REQUEST_OVERHEAD = 256;

    private final List<Request> requests = new ArrayList<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Environment> environments = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private final Notes notes = new Notes();
    private long size;

    public void add(Request request) {
        count(REQUEST_OVERHEAD + request.folder().length());
        requests.add(request);
    }

    /** Adds a global variable. Of several with one name, the last that is enabled stays. */
    public void define(Variable variable) {
        variables.merge(variable.name(), variable, (old, next) -> next.enabled() || !old.enabled() ? next : old);
    }

    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    public void addEnvironment(String name, List<Variable> content) {
        environments.add(new Environment("", 0, name, content));
    }

    /** A body that is sent byte for byte, with no variable filled in. */
    public Body attach(byte[] bytes) {
        Attachment attachment = new Attachment(Ids.next(), "body.bin", bytes);
        attachments.add(attachment);
        return new Body.File(attachment.name(), attachment.id());
    }

    /** See {@link Notes#add}. */
    public void note(String message, String subject) {
        notes.add(message, subject);
    }

    public int requestCount() {
        return requests.size();
    }

    /** Counts text towards the limit. What a folder hands down is copied into each request, so a small file can grow. */
    public void count(long characters) {
        size += characters;
        if (size > Limits.MAX_BYTES) {
            throw Problem.invalid(
                    "too_large",
                    "With what its requests inherit, the collection is over the limit of 64 MiB. Export it in parts.");
        }
    }

    /** Throws a {@link Problem} if nothing was read. */
    public Imported finish(String format, Imported.Overview overview) {
        List<Warning> warnings = notes.warnings();
        if (requests.isEmpty() && variables.isEmpty() && environments.isEmpty()) {
            String causes =
                    warnings.stream().map(warning -> " " + warning.message()).collect(joining());
            throw Problem.invalid(
                    "nothing_to_import",
                    "The %s holds no HTTP request and no variable.%s Export one that does."
                            .formatted(overview.kind(), causes));
        }
        return new Imported(
                format,
                overview,
                List.copyOf(requests),
                List.copyOf(variables.values()),
                List.copyOf(environments),
                List.copyOf(attachments),
                warnings,
                null);
    }
}
