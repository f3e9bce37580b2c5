package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A request's body, with the Content-Type that Postman adds for it. */
final class PostmanBody {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Set<String> METHODS_WITHOUT_BODY = Set.of("GET", "HEAD", "COPY", "PURGE", "UNLOCK");
    private static final Map<String, String> LANGUAGES =
            Map.of("json", JSON, "xml", "application/xml", "html", "text/html", "javascript", "application/javascript");

    private final JsonNode node;
    private final String mode;
    private final String language;
    private final String method;
    private final Behaviour behaviour;
    private final ItemContext context;

    PostmanBody(JsonNode node, String method, Behaviour behaviour, ItemContext context) {
        this.node = node;
        this.mode = Nodes.text(node.path("mode"));
        this.language = Nodes.text(node.path("options").path("raw").path("language"));
        this.method = method;
        this.behaviour = behaviour;
        this.context = context;
    }

    void write(List<Row> headers, Request.Builder request) {
        Body body = isSent() ? read(headers) : Body.NONE;
        List<Row> all = new ArrayList<>(headers);
        all.replaceAll(header -> isOverridden(header, body) ? new Row(header.name(), header.value(), false) : header);
        if (!(body instanceof Body.None) && Row.header(all, CONTENT_TYPE).isEmpty()) {
            contentType(body).ifPresent(type -> all.add(Row.of(CONTENT_TYPE, type)));
        }
        request.headers(all).body(body);
    }

    /** Postman sends a form under its own type, whatever header is left over from another kind of body. */
    private static boolean isOverridden(Row header, Body body) {
        if (!header.isHeader(CONTENT_TYPE) || References.occurIn(header.value())) {
            return false;
        }
        return (body instanceof Body.Form && !header.value().startsWith(FORM))
                || (body instanceof Body.Multipart && !header.value().startsWith("multipart/form-data"));
    }

    private boolean isSent() {
        JsonNode content = node.path(mode);
        if (content.isContainerNode() ? content.isEmpty() : Nodes.text(content).isEmpty()) {
            return false;
        }
        boolean isAllOff = content.isArray() && content.valueStream().noneMatch(Nodes::isEnabled);
        boolean isPruned = METHODS_WITHOUT_BODY.contains(method) && (behaviour.prunesBody() || isAllOff);
        if (isPruned || !Nodes.isEnabled(node)) {
            context.note(
                    "A body that Postman doesn't send, because it is switched off or on a GET or its like, was left out of these");
            return false;
        }
        return true;
    }

    private Body read(List<Row> headers) {
        JsonNode content = node.path(mode);
        return switch (mode) {
            case "raw" -> raw(context.text(content), headers);
            case "urlencoded" -> form(content);
            case "formdata" -> multipart(content);
            case "file" -> file(content);
            case "graphql" -> graphQl(content);
            default -> {
                context.note("A body of an unknown kind was left out of these");
                yield Body.NONE;
            }
        };
    }

    /** Nothing where Dashbot sends the same type by itself. */
    private Optional<String> contentType(Body body) {
        if (!behaviour.addsContentType()) {
            return Optional.of("");
        } else if (body instanceof Body.File file) {
            return Optional.ofNullable(URLConnection.guessContentTypeFromName(file.fileName()));
        } else if (body instanceof Body.Text) {
            return Optional.of(
                    switch (mode) {
                        case "graphql" -> JSON;
                        case "urlencoded" -> FORM;
                        default -> LANGUAGES.getOrDefault(language, "text/plain");
                    });
        }
        return Optional.empty();
    }

    private Body raw(String text, List<Row> headers) {
        boolean isJson = language.isEmpty() ? HttpSyntax.mediaType(headers).endsWith("json") : language.equals("json");
        String sent = isJson ? JsonComments.strip(text) : text;
        if (!sent.equals(text)) {
            context.note("Comments in JSON, which Postman doesn't send, were taken out of the bodies of these");
        }
        return new Body.Text(sent);
    }

    private Body form(JsonNode content) {
        if (content.isTextual()) {
            return new Body.Text(context.text(content));
        }
        return new Body.Form(Nodes.objects(content).stream()
                .map(field -> PostmanRows.row(field, context))
                .toList());
    }

    private Body multipart(JsonNode content) {
        List<Part> parts = new ArrayList<>();
        for (JsonNode field : Nodes.objects(content)) {
            Row row = PostmanRows.row(field, context);
            String type = context.text(field.path("contentType"));
            JsonNode source = field.path("src");
            if (Nodes.text(field.path("type")).equals("file")) {
                List<JsonNode> paths = source.isArray() && !source.isEmpty() ? Nodes.list(source) : List.of(source);
                context.harvest().count((long) paths.size() * (row.name().length() + type.length()));
                for (JsonNode path : paths) {
                    parts.add(FileBodies.part(
                            row.name(), path.isTextual() ? path.asText() : "", type, row.enabled(), context));
                }
            } else {
                parts.add(new Part(row.name(), row.value(), row.enabled(), type, "", null));
            }
        }
        return new Body.Multipart(parts);
    }

    private Body file(JsonNode content) {
        String path = Nodes.text(content.isObject() ? content.path("src") : content);
        if (!path.isEmpty()) {
            return FileBodies.body(path, context);
        }
        String text = context.text(content.path("content"));
        return text.isEmpty() ? Body.NONE : new Body.Text(text);
    }

    /** Stays text where Dashbot would send it otherwise: in the query of a GET, or not at all for its broken variables. */
    private Body graphQl(JsonNode content) {
        String query = context.text(content.path("query"));
        String variables = context.text(content.path("variables"));
        String operation = context.text(content.path("operationName"));
        boolean isUsable = variables.isBlank() || References.occurIn(variables) || Json.isValid(variables);
        if (isUsable && !method.equals("GET")) {
            return new Body.GraphQl(query, variables, operation);
        }
        return new Body.Text("{\"query\":" + Json.write(query)
                + (operation.isEmpty() ? "" : ",\"operationName\":" + Json.write(operation))
                + (variables.isBlank() ? "" : ",\"variables\":" + variables)
                + "}");
    }
}
