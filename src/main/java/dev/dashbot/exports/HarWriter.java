package dev.dashbot.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.base.Version;
import dev.dashbot.imports.Archive;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes HAR 1.2: each request with its variables filled in, as one that has had no response. */
final class HarWriter {
    private static final Pattern REFERENCE = Pattern.compile("\\{\\{[^{}]*}}");

    private final Snapshot snapshot;
    private final Archive archive;
    private final Losses losses;
    private final Filler filler;

    HarWriter(Snapshot snapshot, Losses losses) {
        this.snapshot = snapshot;
        this.losses = losses;
        archive = snapshot.archive();
        filler = new Filler(Variables.of(archive.variables().effective().values().stream()
                .filter(variable -> !variable.value().isEmpty())
                .toList()));
    }

    JsonNode write() {
        ObjectNode file = Json.object();
        ObjectNode log = file.putObject("log").put("version", "1.2");
        log.putObject("creator").put("name", "Dashbot").put("version", Version.current());
        ArrayNode entries = log.putArray("entries");
        archive.requests().forEach(request -> addEntry(entries.addObject(), request));
        archive.environments().stream()
                .filter(environment -> !environment.variables().isEmpty())
                .forEach(environment -> losses.add(
                        "HAR has no variables, so the values in force are filled in, and these environments are left out",
                        environment.name()));
        archive.specs()
                .forEach(spec ->
                        losses.add("Requests lose their link to these specs, which HAR can't hold", spec.title()));
        return file;
    }

    private void addEntry(ObjectNode entry, Request request) {
        entry.put("comment", request.name())
                .put("startedDateTime", "1970-01-01T00:00:00.000Z")
                .put("time", 0);
        addRequest(entry.putObject("request"), request);
        ObjectNode response = entry.putObject("response")
                .put("status", 0)
                .put("statusText", "")
                .put("redirectURL", "");
        addCommon(response, List.of());
        response.putObject("content").put("size", 0).put("mimeType", "x-unknown");
        entry.putObject("cache");
        entry.putObject("timings").put("send", 0).put("wait", 0).put("receive", 0);

        String title = request.title();
        if (REFERENCE.matcher(Json.write(entry.path("request"))).find()) {
            losses.add("Variables with no value stay as {{name}} in", title);
        }
        if (request.hasScript()) {
            losses.add("HAR has no scripts, so they are left out of", title);
        }
        if (!request.folder().isEmpty()
                || !request.description().isEmpty()
                || !request.settings().equals(SendSettings.DEFAULT)
                || Stream.concat(request.headers().stream(), request.params().stream())
                        .anyMatch(row -> !row.enabled())) {
            losses.add(
                    "HAR has no folders, descriptions, settings or switched-off rows, so they are left out of", title);
        }
    }

    private void addRequest(ObjectNode written, Request request) {
        List<Row> headers = filled(request.headers());
        List<Row> params = filled(request.params());
        addAuth(request, headers, params);
        String url = Templates.fillPath(fill(request.url()), filled(request.pathParams()))
                .split("#", 2)[0];
        for (Row row : params) {
            url += (url.contains("?") ? "&" : "?") + Templates.encode(row.name()) + "=" + Templates.encode(row.value());
        }
        written.put("method", request.method()).put("url", url);
        ArrayNode query = written.putArray("queryString");
        Stream.of(url.split("\\?", 2))
                .skip(1)
                .flatMap(text -> Stream.of(text.split("&", -1)))
                .forEach(pair -> {
                    String[] halves = pair.split("=", 2);
                    query.addObject()
                            .put("name", Percent.decodeForm(halves[0]))
                            .put("value", halves.length > 1 ? Percent.decodeForm(halves[1]) : "");
                });
        addCommon(written, headers);
        if (!(request.body() instanceof Body.None)) {
            ObjectNode body = written.putObject("postData");
            String mediaType = addBody(body, request.body());
            body.put("mimeType", Row.header(headers, "Content-Type").orElse(mediaType));
        }
    }

    private void addAuth(Request request, List<Row> headers, List<Row> params) {
        Auth auth = archive.effectiveAuth(request).mapTexts(this::fill);
        if (auth instanceof Auth.None
                || (auth.usesAuthorization()
                        && Row.header(headers, "Authorization").isPresent())) {
            return;
        }
        if (auth instanceof Auth.Bearer bearer) {
            headers.add(Row.of("Authorization", "Bearer " + bearer.token()));
        } else if (auth instanceof Auth.Basic basic) {
            String pair =
                    Base64.getEncoder().encodeToString((basic.username() + ":" + basic.password()).getBytes(UTF_8));
            headers.add(Row.of("Authorization", "Basic " + (archive.withSecrets() ? pair : Secrets.MASK)));
        } else if (auth instanceof Auth.ApiKey key) {
            Row row = key.in() == Auth.Place.COOKIE
                    ? Row.of("Cookie", key.name() + "=" + key.value())
                    : Row.of(key.name(), key.value());
            (key.in() == Auth.Place.QUERY ? params : headers).add(row);
        } else {
            losses.add(
                    "HAR can't hold auth that is signed or fetched at each send, so it is left out of",
                    request.title());
        }
    }

    /** Gives the body's usual media type. */
    private String addBody(ObjectNode written, Body body) {
        if (body instanceof Body.Text plain) {
            String text = fill(plain.text());
            written.put("text", text);
            return Json.isValid(text) ? "application/json" : "text/plain";
        } else if (body instanceof Body.Form form) {
            addRows(written.putArray("params"), filled(form.fields()));
            return "application/x-www-form-urlencoded";
        } else if (body instanceof Body.Multipart multipart) {
            ArrayNode parts = written.putArray("params");
            multipart.parts().stream().filter(Part::enabled).forEach(part -> addPart(parts.addObject(), part));
            return "multipart/form-data";
        } else if (body instanceof Body.GraphQl operation) {
            ObjectNode payload = Json.object().put("query", fill(operation.query()));
            String variables = fill(operation.variables());
            if (!variables.isBlank()) {
                payload.putRawValue("variables", new RawValue(variables));
            }
            if (!operation.operationName().isEmpty()) {
                payload.put("operationName", fill(operation.operationName()));
            }
            written.put("text", Json.write(payload));
            return "application/json";
        } else if (body instanceof Body.File file) {
            written.put("text", content(file.attachmentId(), file.fileName()));
        }
        return "application/octet-stream";
    }

    private void addPart(ObjectNode written, Part part) {
        written.put("name", fill(part.name()));
        written.put("value", part.isFile() ? content(part.attachmentId(), part.fileName()) : fill(part.value()));
        if (!part.fileName().isEmpty()) {
            written.put("fileName", part.fileName());
        }
        if (!part.contentType().isEmpty()) {
            written.put("contentType", part.contentType());
        }
    }

    private String content(@Nullable String attachmentId, String fileName) {
        Optional<String> text = snapshot.attachment(attachmentId).flatMap(attachment -> Texts.utf8(attachment.bytes()));
        if (text.isEmpty()) {
            losses.add("HAR holds only files that are text, so these are empty", fileName);
        }
        return text.orElse("");
    }

    private List<Row> filled(List<Row> rows) {
        return rows.stream()
                .filter(Row::enabled)
                .map(row -> Row.of(fill(row.name()), fill(row.value())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** One by one, so that a variable with no value leaves only itself unfilled. */
    private String fill(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(reference -> Matcher.quoteReplacement(filler.fillIfPossible(reference.group())));
    }

    private static void addCommon(ObjectNode message, List<Row> headers) {
        message.put("httpVersion", "HTTP/1.1")
                .put("headersSize", -1)
                .put("bodySize", -1)
                .putArray("cookies");
        addRows(message.putArray("headers"), headers);
    }

    private static void addRows(ArrayNode list, List<Row> rows) {
        rows.forEach(row -> list.addObject().put("name", row.name()).put("value", row.value()));
    }
}
