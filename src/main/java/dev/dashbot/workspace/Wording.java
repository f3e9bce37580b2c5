package dev.dashbot.workspace;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in plain text what a part of a request holds, for previews and prompts. Mask the part first. */
public final class Wording {
    private Wording() {}

    /** The type of body, as people call it. */
    public static String kind(Body body) {
        if (body instanceof Body.Text text) {
            return Json.isValid(text.text()) ? "JSON" : "text";
        } else if (body instanceof Body.Form) {
            return "form";
        } else if (body instanceof Body.Multipart) {
            return "multipart form";
        } else if (body instanceof Body.File) {
            return "file";
        }
        return body instanceof Body.GraphQl ? "GraphQL" : "none";
    }

    /** What the body holds, without its disabled rows. */
    public static String content(Body body) {
        if (body instanceof Body.Text text) {
            return text.text();
        } else if (body instanceof Body.Form form) {
            return lines(form.fields().stream().filter(Row::enabled).map(field -> field.name() + "=" + field.value()));
        } else if (body instanceof Body.Multipart multipart) {
            return lines(multipart.parts().stream().filter(Part::enabled).map(part -> part.name() + "=" + value(part)));
        } else if (body instanceof Body.File file) {
            return file(file.fileName(), file.attachmentId());
        } else if (body instanceof Body.GraphQl operation) {
            return operation.query()
                    + (operation.variables().isBlank() ? "" : "\nvariables: " + operation.variables())
                    + (operation.operationName().isEmpty() ? "" : "\noperationName: " + operation.operationName());
        }
        return "";
    }

    /** The type and the fields that are set, such as {@code basic (username: ann, password: ••••••)}. */
    public static String auth(Auth auth) {
        JsonNode tree = Json.tree(auth);
        String fields = tree.propertyStream()
                .filter(field -> !field.getKey().equals("type")
                        && !field.getValue().asText().isEmpty())
                .map(field -> field.getKey() + ": " + field.getValue().asText())
                .collect(joining(", "));
        return tree.path("type").asText() + (fields.isEmpty() ? "" : " (" + fields + ")");
    }

    /** A row's value, and whether it is switched off. */
    public static String value(String value, boolean enabled) {
        return enabled ? value : value + " (switched off)";
    }

    public static String value(Part part) {
        return part.isFile() ? file(part.fileName(), part.attachmentId()) : part.value();
    }

    private static String file(String name, @Nullable String attachmentId) {
        return "<file " + name + (attachmentId == null ? ", not supplied>" : ">");
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(joining("\n"));
    }
}
