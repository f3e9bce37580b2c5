package dev.dashbot.imports.insomnia;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A request's body, whose kind is its {@code mimeType}. */
final class InsomniaBody {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String MULTIPART = "multipart/form-data";
    private static final String GRAPHQL = "application/graphql";
    private static final Set<String> METHODS_WITH_BODY = Set.of("POST", "PUT", "PATCH", "QUERY");
    private static final Set<String> GRAPHQL_FIELDS = Set.of("query", "variables", "operationName");

    private final Item item;
    private final JsonNode node;
    private final String mimeType;
    private final String method;
    private final ItemContext context;

    InsomniaBody(Item item, String method, ItemContext context) {
        this.item = item;
        this.node = item.node().path("body");
        this.mimeType = Nodes.text(node.path("mimeType"));
        this.method = method;
        this.context = context;
    }

    void write(List<Row> headers, Request.Builder request) {
        Body body = read();
        List<Row> all = new ArrayList<>(headers);
        if (body instanceof Body.Multipart) {
            // Insomnia overwrites the header, so a boundary that is written there is stale.
            all.replaceAll(
                    header -> header.isHeader(CONTENT_TYPE) && header.enabled() ? header.withValue(MULTIPART) : header);
        } else if ((body instanceof Body.Text || body instanceof Body.File)
                && Row.header(headers, CONTENT_TYPE).isEmpty()) {
            boolean isSwitchedOff = headers.stream().anyMatch(header -> header.isHeader(CONTENT_TYPE));
            String type = mimeType.equals(GRAPHQL) ? "application/json" : mimeType;
            all.add(Row.of(CONTENT_TYPE, isSwitchedOff ? "" : type));
        }
        request.headers(all).body(body);
    }

    private Body read() {
        List<JsonNode> fields = Nodes.objects(node.path("params"));
        String path = Nodes.text(node.path("fileName"));
        String text = Nodes.text(node.isTextual() ? node : node.path("text"));
        if (mimeType.equals("application/x-www-form-urlencoded") && !fields.isEmpty()) {
            return new Body.Form(fields.stream()
                    .map(field -> InsomniaRequest.row(field, context))
                    .toList());
        } else if (mimeType.equals(MULTIPART) && !fields.isEmpty()) {
            return new Body.Multipart(fields.stream().map(this::part).toList());
        } else if (!path.isEmpty()) {
            return FileBodies.body(path, context);
        } else if (text.isEmpty()) {
            return Body.NONE;
        } else if (!node.hasNonNull("mimeType") && !METHODS_WITH_BODY.contains(method)) {
            context.note("A body that Insomnia doesn't send, because no kind of body is chosen, was left out of these");
            return Body.NONE;
        } else if (!item.rendersBody()) {
            return unrendered(text);
        }
        return graphQl(text).orElseGet(() -> new Body.Text(context.text(text)));
    }

    private Body unrendered(String text) {
        if (!text.contains("{{")) {
            return new Body.Text(text);
        }
        context.note("A body whose {{…}} must not be filled in became a file in these");
        return context.harvest().attach(text.getBytes(UTF_8));
    }

    /** In a text part, {@code multiline} may hold the part's media type. */
    private Part part(JsonNode field) {
        Row row = InsomniaRequest.row(field, context);
        if (Nodes.text(field.path("type")).equals("file")) {
            return FileBodies.part(row.name(), Nodes.text(field.path("fileName")), "", row.enabled(), context);
        }
        String type = Nodes.text(field.path("multiline"));
        return new Part(row.name(), row.value(), row.enabled(), type.contains("/") ? type : "", "", null);
    }

    /** Insomnia stores the JSON that it sends. That stays text on a GET, which Dashbot would send in the query. */
    private Optional<Body> graphQl(String text) {
        if (!mimeType.equals(GRAPHQL) || method.equals("GET")) {
            return Optional.empty();
        }
        return Json.parse(text)
                .filter(json -> json.path("query").isTextual())
                .filter(json -> json.propertyStream().allMatch(field -> GRAPHQL_FIELDS.contains(field.getKey())))
                .map(json -> new Body.GraphQl(
                        context.text(json.path("query")),
                        context.text(json.path("variables")),
                        context.text(json.path("operationName"))));
    }
}
