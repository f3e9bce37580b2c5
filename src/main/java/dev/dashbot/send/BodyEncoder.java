package dev.dashbot.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.io.ByteArrayOutputStream;
import java.net.URLConnection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a request its body's bytes, and a Content-Type unless the user wrote one. */
final class BodyEncoder {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String BYTES = "application/octet-stream";

    private final Filler filler;
    private final Function<String, Optional<Attachment>> attachments;

    BodyEncoder(Filler filler, Function<String, Optional<Attachment>> attachments) {
        this.filler = filler;
        this.attachments = attachments;
    }

    Outgoing addBody(Outgoing request, Body body) {
        if (body instanceof Body.Text text) {
            return text(request, filler.fill(text.text()));
        } else if (body instanceof Body.Form form) {
            String encoded = Row.toForm(filler.fillRows(form.fields()));
            return carrying(request, "application/x-www-form-urlencoded", encoded.getBytes(UTF_8));
        } else if (body instanceof Body.Multipart multipart) {
            return multipart(request, multipart.parts());
        } else if (body instanceof Body.File file) {
            return carrying(
                    request,
                    BYTES,
                    attachment(file.attachmentId(), file.fileName()).bytes());
        } else if (body instanceof Body.GraphQl operation) {
            return graphQl(request, operation);
        }
        return request;
    }

    private static Outgoing text(Outgoing request, String text) {
        if (text.isEmpty()) {
            return request.header(CONTENT_TYPE).isPresent() ? carrying(request, "", new byte[0]) : request;
        }
        boolean isJson = request.header(CONTENT_TYPE).isEmpty() && Json.isValid(text);
        return carrying(request, isJson ? "application/json" : "text/plain", text.getBytes(UTF_8));
    }

    /** A GET has its operation in the query, as GraphQL over HTTP says. */
    private Outgoing graphQl(Outgoing request, Body.GraphQl operation) {
        String variables = filler.fill(operation.variables()).strip();
        if (!variables.isEmpty() && !Json.isValid(variables)) {
            throw Problem.invalid(
                    "invalid_request",
                    "The GraphQL variables are not valid JSON. Write them as one object, such as {\"id\": 1}.");
        }
        List<Row> fields = Stream.of(
                        Row.of("query", filler.fill(operation.query())),
                        Row.of("variables", variables),
                        Row.of("operationName", filler.fill(operation.operationName())))
                .filter(field -> !field.value().isEmpty() || field.name().equals("query"))
                .toList();
        if (request.method().equals("GET")) {
            return request.withTarget(request.target().withParameters(fields));
        }
        String json = fields.stream()
                .map(field -> Json.write(field.name()) + ":"
                        + (field.name().equals("variables") ? field.value() : Json.write(field.value())))
                .collect(joining(",", "{", "}"));
        return carrying(request, "application/json", json.getBytes(UTF_8));
    }

    private Outgoing multipart(Outgoing request, List<Part> parts) {
        String type = request.header(CONTENT_TYPE).orElse("multipart/form-data");
        Optional<String> given = HttpSyntax.parameter(type, "boundary");
        String boundary = given.orElseGet(() -> "dashbot-" + Ids.next());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Part part : parts) {
            if (part.enabled()
                    && (part.isFile() || !part.name().isEmpty() || !part.value().isEmpty())) {
                body.writeBytes(("--" + boundary + "\r\n").getBytes(UTF_8));
                writePart(body, part);
                body.writeBytes("\r\n".getBytes(UTF_8));
            }
        }
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        String fullType = given.isPresent() || type.isBlank() ? type : type + "; boundary=" + boundary;
        return carrying(request.withHeader(CONTENT_TYPE, fullType), fullType, body.toByteArray());
    }

    private void writePart(ByteArrayOutputStream body, Part part) {
        Attachment file = part.isFile() ? attachment(part.attachmentId(), part.fileName()) : null;
        String fileName = part.fileName().isEmpty() && file != null ? file.name() : filler.fill(part.fileName());
        String type = filler.fill(part.contentType());
        if (type.isEmpty() && file != null) {
            type = fileType(fileName);
        }
        HttpSyntax.checkHeader(CONTENT_TYPE, type);
        String head = "Content-Disposition: form-data; name=" + quoted(filler.fill(part.name()))
                + (fileName.isEmpty() ? "" : "; filename=" + quoted(fileName))
                + (type.isEmpty() ? "" : "\r\nContent-Type: " + type)
                + "\r\n\r\n";
        body.writeBytes(head.getBytes(UTF_8));
        body.writeBytes(file == null ? filler.fill(part.value()).getBytes(UTF_8) : file.bytes());
    }

    static String fileType(String fileName) {
        return requireNonNullElse(URLConnection.guessContentTypeFromName(fileName), BYTES);
    }

    private Attachment attachment(@Nullable String id, String fileName) {
        String file = fileName.isEmpty() ? "a file" : "the file \"" + fileName + "\"";
        return Optional.ofNullable(id)
                .flatMap(attachments)
                .orElseThrow(() -> Problem.invalid(
                        "invalid_request",
                        "The body needs " + file + ", which Dashbot doesn't have. Choose it in the Body tab."));
    }

    /** Escapes as browsers do, so that a name can't end its header. */
    private static String quoted(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private static Outgoing carrying(Outgoing request, String defaultType, byte[] body) {
        return new Outgoing(request.method(), request.target(), request.headers(), body)
                .withDefaultHeader(CONTENT_TYPE, defaultType);
    }
}
