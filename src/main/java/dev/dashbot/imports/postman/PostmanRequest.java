package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Locale;

/** Reads one request with all that it inherits. */
final class PostmanRequest {
    private PostmanRequest() {}

    static Request.Builder read(JsonNode item, Inheritance inherited, ItemContext context) {
        JsonNode request = item.path("request");
        Behaviour behaviour = inherited.behaviour();
        String written = context.text(request.path("method")).strip();
        String method =
                written.isEmpty() ? "GET" : References.mapLiterals(written, text -> text.toUpperCase(Locale.ROOT));
        Auth auth = PostmanAuth.read(inherited.auth(), context);
        Request.Builder builder = Request.builder();
        PostmanUrl url = new PostmanUrl(request.isTextual() ? request : request.path("url"), behaviour, context);
        url.write(auth, builder);
        List<Row> headers = PostmanRows.headers(request.path("header"), context).stream()
                .map(header -> PostmanAuth.replacesHeader(auth, header)
                        ? new Row(header.name(), header.value(), false)
                        : header)
                .toList();
        new PostmanBody(request.path("body"), method, behaviour, context).write(headers, builder);
        noteDropped(item, context);
        String name = Nodes.text(item.path("name"));
        String description = PostmanRows.description(request);
        return builder.name(name.isBlank() ? url.requestName(method) : name)
                .description(context.description(description.isEmpty() ? PostmanRows.description(item) : description))
                .method(method)
                .auth(auth)
                .scripts(
                        inherited.preRequest().write(context.harvest()),
                        inherited.tests().write(context.harvest()))
                .settings(behaviour.settings());
    }

    private static void noteDropped(JsonNode item, ItemContext context) {
        if (!item.path("response").isEmpty()) {
            context.note("Saved responses were left out of these");
        }
        if (!item.path("request").path("certificate").isEmpty()) {
            context.note("Client certificates were left out of these");
        }
        if (!item.path("request").path("proxy").isEmpty()) {
            context.note("Dashbot takes its proxy from the environment, so the proxy of these was left out");
        }
    }
}
