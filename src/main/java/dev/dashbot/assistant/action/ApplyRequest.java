package dev.dashbot.assistant.action;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Placement;
import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * {@code apply_curl} and {@code apply_openapi}, whose value is a request or a cURL command. It sets what goes on the
 * wire; the selected request keeps its name, folder, description and scripts.
 */
record ApplyRequest(Importer curl) implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Imported imported = imported(proposal);
        Placement placement = new Placement(imported, draft.variables(), draft.spec(), name -> false);
        Request placed = placement.place(imported.requests().get(0));
        Draft prepared =
                draft.with(placement.global()).withSpec(placement.spec().orElse(draft.spec()));
        return proposal.field().equals(Proposal.TO_NEW)
                ? prepared.withCreated(placed)
                : prepared.with(copyInto(draft.request(), placed));
    }

    @Override
    public List<String> warnings(Proposal proposal) {
        return imported(proposal).warnings().stream().map(Warning::message).toList();
    }

    private Imported imported(Proposal proposal) {
        if (proposal.imported() != null) {
            return proposal.imported();
        }
        Imported imported = proposal.object()
                .map(ApplyRequest::fromObject)
                .orElseGet(() -> curl.read(Source.pasted(proposal.text())));
        if (imported.requests().size() > 1 || !imported.attachments().isEmpty()) {
            throw Problem.invalid("invalid_action", "Its command is not one request with a text body.");
        }
        return imported;
    }

    /** Takes only what goes on the wire: a model has no business adding scripts this way. */
    private static Imported fromObject(JsonNode object) {
        Request given = Json.read(object, Request.class);
        if (given.url().isBlank()) {
            throw Problem.invalid("invalid_action", "Its request has no URL.");
        }
        HttpSyntax.checkMethod(given.method());
        Request request =
                copyInto(Request.builder().build(), given).operation(null).build();
        return new Imported(
                "curl",
                Imported.Overview.of("cURL", ""),
                List.of(request),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    private static Request.Builder copyInto(Request target, Request source) {
        return target.toBuilder()
                .name(target.name().isEmpty() ? source.name() : target.name())
                .method(source.method())
                .url(source.url())
                .pathParams(source.pathParams())
                .params(source.params())
                .headers(source.headers())
                .body(source.body())
                .auth(source.auth())
                .settings(source.settings())
                .operation(
                        source.operation() == null && isSameOperation(target, source)
                                ? target.operation()
                                : source.operation());
    }

    /** A command with real values for the same operation keeps the request's link to its spec. */
    private static boolean isSameOperation(Request target, Request source) {
        String template = Arrays.stream(target.path().split("\\{[^}]*}", -1))
                .map(Pattern::quote)
                .collect(joining("[^/]+"));
        return target.method().equals(source.method()) && source.path().matches(".*" + template);
    }
}
