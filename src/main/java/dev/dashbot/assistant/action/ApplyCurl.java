package dev.dashbot.assistant.action;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Placement;
import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Request;

/**
 * {@code apply_curl}, whose value is a request or a cURL command. It sets what goes on the wire; the selected request
 * keeps its name, folder, description and scripts.
 */
record ApplyCurl(Importer curl) implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Placement placement = new Placement(draft.variables());
        proposal.variables().forEach(placement::define);
        Request given = proposal.object()
                .map(object -> Json.read(object, Request.class))
                .orElseGet(() -> fromCommand(proposal.text(), placement));
        if (!given.method().contains("{{")) {
            HttpSyntax.checkMethod(given.method());
        }
        if (given.url().isBlank()) {
            throw Problem.invalid("invalid_action", "Its request has no URL.");
        }
        Request placed = placement.place(given);
        Draft withVariables = draft.with(placement.global());
        return proposal.field().equals(Proposal.TO_NEW)
                ? withVariables.withCreated(
                        copyInto(Request.builder().build(), placed).build())
                : withVariables.with(copyInto(draft.request(), placed));
    }

    private Request fromCommand(String command, Placement placement) {
        Imported imported = curl.read(Source.pasted(command));
        if (imported.requests().size() > 1 || !imported.attachments().isEmpty()) {
            throw Problem.invalid("invalid_action", "Its command is not one request with a text body.");
        }
        imported.variables().forEach(placement::define);
        return imported.requests().get(0);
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
                .settings(source.settings());
    }
}
