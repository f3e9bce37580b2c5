package dev.dashbot.exports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one request as an item of a Postman collection. */
record PostmanRequests(Losses losses) {
    private static final Pattern URL =
            Pattern.compile("(?s)(?:([^/:?#]+)://)?([^/?#]*)([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");

    ObjectNode item(Request request) {
        ObjectNode item = Json.object()
                .put("name", request.name().isEmpty() ? request.method() + " " + request.path() : request.name());
        PostmanScripts.add(item, request, losses);
        ObjectNode behaviour = item.putObject("protocolProfileBehavior").put("disableBodyPruning", true);
        if (!request.settings().followRedirects()) {
            behaviour.put("followRedirects", false);
        }
        if (!request.settings().verifyTls()) {
            behaviour.put("strictSSL", false);
        }
        if (request.settings().timeoutMs() != SendSettings.DEFAULT.timeoutMs()) {
            losses.add("Postman has no time-out for one request, so it is left out of", request.title());
        }
        ObjectNode written =
                item.putObject("request").put("method", request.method()).put("description", request.description());
        PostmanAuths.add(written, request.auth(), request.title(), losses);
        addRows(written.putArray("header"), request.headers());
        addUrl(written.putObject("url"), request);
        if (!(request.body() instanceof Body.None)) {
            addBody(written.putObject("body"), request);
        }
        return item;
    }

    private static void addUrl(ObjectNode url, Request request) {
        MatchResult parts =
                URL.matcher(request.url().strip()).results().findFirst().orElseThrow();
        List<Row> pathVariables = new ArrayList<>();
        List<String> path = new ArrayList<>();
        Stream.of(parts.group(3).split("/", -1)).skip(1).forEach(segment -> {
            Optional<Row> row = Templates.pathParameter(segment, request.pathParams())
                    .filter(found -> found.name().matches("\\w+"));
            row.ifPresent(found -> pathVariables.add(found.withValue(Templates.encode(found.value()))));
            path.add(row.map(found -> ":" + found.name())
                    .orElseGet(() -> Templates.fillPath(segment, request.pathParams())));
        });
        ArrayNode query = url.arrayNode();
        List<String> pairs = new ArrayList<>(
                parts.group(4) == null ? List.of() : List.of(parts.group(4).split("&", -1)));
        for (String pair : pairs) {
            String[] halves = pair.split("=", 2);
            query.addObject().put("key", halves[0]).put("value", halves.length > 1 ? halves[1] : null);
        }
        List<Row> params = request.params().stream()
                .map(row -> new Row(Templates.encode(row.name()), Templates.encode(row.value()), row.enabled()))
                .toList();
        addRows(query, params);
        params.stream().filter(Row::enabled).forEach(row -> pairs.add(row.name() + "=" + row.value()));

        url.put(
                "raw",
                (parts.group(1) == null ? "" : parts.group(1) + "://")
                        + parts.group(2)
                        + (path.isEmpty() ? "" : "/" + String.join("/", path))
                        + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs)));
        if (parts.group(1) != null) {
            url.put("protocol", parts.group(1));
        }
        url.putArray("host").add(parts.group(2));
        url.set("path", Json.tree(path));
        url.set("query", query);
        addRows(url.putArray("variable"), pathVariables);
    }

    private void addBody(ObjectNode body, Request request) {
        if (request.body() instanceof Body.Text text) {
            body.put("mode", "raw").put("raw", text.text());
            boolean isJson = Json.isValid(text.text().replaceAll("\\{\\{[^{}]*}}", "0"));
            body.putObject("options").putObject("raw").put("language", isJson ? "json" : "text");
        } else if (request.body() instanceof Body.Form form) {
            addRows(body.put("mode", "urlencoded").putArray("urlencoded"), form.fields());
        } else if (request.body() instanceof Body.Multipart multipart) {
            ArrayNode parts = body.put("mode", "formdata").putArray("formdata");
            multipart.parts().forEach(part -> addPart(parts.addObject(), part));
        } else if (request.body() instanceof Body.File file) {
            body.put("mode", "file").putObject("file").put("src", source(file.fileName()));
        } else if (request.body() instanceof Body.GraphQl operation) {
            ObjectNode graphQl = body.put("mode", "graphql").putObject("graphql");
            graphQl.put("query", operation.query()).put("variables", operation.variables());
            if (!operation.operationName().isEmpty()) {
                graphQl.put("operationName", operation.operationName());
            }
        }
    }

    private void addPart(ObjectNode written, Part part) {
        written.put("key", part.name()).put("disabled", !part.enabled());
        if (part.isFile()) {
            written.put("type", "file").put("src", source(part.fileName()));
        } else {
            written.put("type", "text").put("value", part.value());
        }
        if (!part.contentType().isEmpty()) {
            written.put("contentType", part.contentType());
        }
        if (!part.isFile() && !part.fileName().isEmpty()) {
            losses.add("Postman gives a text part no file name, so it is left out of", part.name());
        }
    }

    /** Postman reads the file at this path, so it is never more than a name. */
    private String source(String fileName) {
        String name = fileName.replaceFirst("(?s).*[/\\\\]", "");
        losses.add(
                "A collection holds no files, so put these into Postman's or newman's working folder",
                name.isEmpty() ? "an unnamed file" : name);
        return name;
    }

    private static void addRows(ArrayNode list, List<Row> rows) {
        for (Row row : rows) {
            ObjectNode written = list.addObject().put("key", row.name()).put("value", row.value());
            if (!row.enabled()) {
                written.put("disabled", true);
            }
        }
    }
}
