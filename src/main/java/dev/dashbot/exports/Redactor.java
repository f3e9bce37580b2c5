package dev.dashbot.exports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes the credentials out of a snapshot, however long its texts. A variable or an auth field that is one becomes empty,
 * which the app asks to fill; elsewhere the mask stands in its place.
 */
final class Redactor {
    private final Masker masker;
    private final Losses losses;

    /** The secrets know the whole workspace, since a folder may repeat a credential from outside it. */
    Redactor(Secrets secrets, Losses losses) {
        masker = secrets.masker();
        this.losses = losses;
    }

    Snapshot redact(Snapshot snapshot) {
        Archive archive = snapshot.archive();
        Set<String> descriptions =
                archive.specs().stream().map(Spec::attachmentId).collect(Collectors.toSet());
        return new Snapshot(
                new Archive(
                        false,
                        archive.activeEnvironment(),
                        archive.environments().stream()
                                .map(environment -> environment.withVariables(environment.variables().stream()
                                        .map(variable -> noted(variable, variable(variable), variable.name()))
                                        .toList()))
                                .toList(),
                        archive.folders().stream()
                                .map(folder -> noted(
                                        folder.withIdentity(folder.id(), 0),
                                        Folder.of(text(folder.path()), auth(folder.auth())),
                                        text(folder.path())))
                                .toList(),
                        archive.requests().stream()
                                .map(request -> noted(request, request(request), text(request.title())))
                                .toList(),
                        archive.specs().stream().map(this::spec).toList(),
                        List.of()),
                snapshot.attachments().stream()
                        .map(attachment ->
                                descriptions.contains(attachment.id()) ? description(attachment) : file(attachment))
                        .toList());
    }

    private <T> T noted(T original, T redacted, String subject) {
        if (!original.equals(redacted)) {
            losses.add("Credentials were left out of", subject);
        }
        return redacted;
    }

    private Request request(Request request) {
        return request.toBuilder()
                .name(text(request.name()))
                .folder(text(request.folder()))
                .description(text(request.description()))
                .url(text(request.url()))
                .pathParams(rows(request.pathParams()))
                .params(rows(request.params()))
                .headers(rows(request.headers()))
                .body(body(request.body()))
                .auth(auth(request.auth()))
                .scripts(masker.maskScript(request.preRequestScript()), masker.maskScript(request.postResponseScript()))
                .build();
    }

    private Body body(Body body) {
        if (body instanceof Body.Text plain) {
            return new Body.Text(text(plain.text()));
        } else if (body instanceof Body.Form form) {
            return new Body.Form(rows(form.fields()));
        } else if (body instanceof Body.Multipart multipart) {
            return new Body.Multipart(multipart.parts().stream()
                    .map(part -> part.withValue(value(part.name(), part.value())))
                    .toList());
        } else if (body instanceof Body.GraphQl operation) {
            return new Body.GraphQl(text(operation.query()), text(operation.variables()), operation.operationName());
        }
        return body;
    }

    /** Without its password, a basic auth's user name would pass for a key, so there the mask stays. */
    private Auth auth(Auth auth) {
        return auth.mapTexts(field -> {
            if (!auth.secrets().contains(field)) {
                return text(field);
            }
            return auth instanceof Auth.Basic ? secret(field) : emptyIfMask(secret(field));
        });
    }

    private Variable variable(Variable variable) {
        return variable.withValue(
                emptyIfMask(variable.secret() ? secret(variable.value()) : value(variable.name(), variable.value())));
    }

    private Spec spec(Spec spec) {
        Map<String, Variable> variables = new HashMap<>(spec.variables());
        variables.replaceAll((name, variable) -> variable(variable));
        Map<String, Request> baselines = new HashMap<>(spec.baselines());
        baselines.replaceAll((key, request) -> request(request));
        return new Spec(
                spec.id(),
                0,
                spec.title(),
                spec.version(),
                text(spec.server()),
                spec.attachmentId(),
                variables,
                baselines);
    }

    /** Value by value, so that it stays JSON. */
    private Attachment description(Attachment attachment) {
        JsonNode document = Json.read(new String(attachment.bytes(), UTF_8), JsonNode.class);
        JsonNode redacted = noted(document, node("", document), attachment.name());
        return redacted.equals(document)
                ? attachment
                : new Attachment(
                        attachment.id(), attachment.name(), Json.write(redacted).getBytes(UTF_8));
    }

    private JsonNode node(String name, JsonNode node) {
        if (node instanceof ObjectNode object) {
            ObjectNode copy = Json.object();
            // An example is a value of the property or parameter that it stands in.
            String owner = object.path("name").isTextual() ? object.path("name").asText() : name;
            object.properties()
                    .forEach(field -> copy.set(
                            field.getKey(),
                            node(
                                    Set.of("example", "default", "schema").contains(field.getKey())
                                            ? owner
                                            : field.getKey(),
                                    field.getValue())));
            return copy;
        } else if (node instanceof ArrayNode array) {
            ArrayNode copy = array.arrayNode();
            array.forEach(item -> copy.add(node("", item)));
            return copy;
        }
        return node.isTextual() ? TextNode.valueOf(value(name, node.asText())) : node;
    }

    private Attachment file(Attachment attachment) {
        byte[] bytes = attachment.bytes();
        Charset charset = Texts.markedCharset(bytes).orElse(Texts.utf8(bytes).isPresent() ? UTF_8 : ISO_8859_1);
        String content = new String(bytes, charset);
        if (content.indexOf('\0') >= 0) {
            losses.add("These attachments are not text, so they were not searched for credentials", attachment.name());
            return attachment;
        }
        String redacted = noted(content, text(content), attachment.name());
        return redacted.equals(content)
                ? attachment
                : new Attachment(attachment.id(), attachment.name(), redacted.getBytes(UTF_8));
    }

    private List<Row> rows(List<Row> rows) {
        return rows.stream()
                .map(row -> new Row(text(row.name()), value(row.name(), row.value()), row.enabled()))
                .toList();
    }

    /** What is known to be a credential stays only if it is nothing but references to variables, after a scheme at most. */
    private String secret(String value) {
        return value.replaceAll("\\{\\{[^{}]*}}", "").matches("(?i)\\s*(bearer|basic|token)?[\\s:]*")
                        && (value.isBlank() || value.contains("{{"))
                ? value
                : Secrets.MASK;
    }

    private String text(String text) {
        return value("", text);
    }

    private String value(String name, String text) {
        StringBuilder masked = new StringBuilder();
        int done = 0;
        for (Masker.Found found : masker.locate(name, text)) {
            masked.append(text, done, found.start()).append(Secrets.MASK);
            done = found.end();
        }
        return masked.append(text, done, text.length()).toString();
    }

    private static String emptyIfMask(String text) {
        return text.equals(Secrets.MASK) ? "" : text;
    }
}
