package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code update_body}. A form, a multipart body or a GraphQL operation stays one if the new text is one, as it is sent or
 * as {@link Wording#content} showed it to the model. With the field "form" or "multipart", an encoded form becomes a
 * body of that kind.
 */
final class UpdateBody implements Handler {
    private static final Pattern FIELD = Pattern.compile("[^=\\s<{\"]+=.*");
    private static final Pattern ENCODED = Pattern.compile("(?!.*://).*(?:&|%\\p{XDigit}{2}).*");
    private static final Pattern GRAPHQL =
            Pattern.compile("(?s)(.*?)(?:\\Rvariables: (.*?))?(?:\\RoperationName: (\\S*))?");

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Request request = draft.request();
        return draft.with(request.toBuilder().body(body(proposal, request.body())));
    }

    private static Body body(Proposal proposal, Body current) {
        String text = proposal.text();
        if (text.isEmpty()) {
            return Body.NONE;
        } else if (proposal.field().matches("form|multipart")
                && !fields(text, true).isEmpty()) {
            return proposal.field().equals("form")
                    ? form(fields(text, true), current)
                    : multipart(fields(text, true), current);
        } else if (text.equals(Wording.content(current))
                || (current instanceof Body.Text old
                        && !proposal.value().isTextual()
                        && Json.parse(old.text()).equals(Optional.of(proposal.value())))) {
            return current;
        } else if (current instanceof Body.GraphQl operation) {
            return graphQl(proposal, operation);
        }
        List<Row> fields = fields(text.strip(), ENCODED.matcher(text.strip()).matches());
        if (current instanceof Body.Form && !fields.isEmpty()) {
            return form(fields, current);
        }
        return current instanceof Body.Multipart && !fields.isEmpty()
                ? multipart(fields, current)
                : new Body.Text(text);
    }

    /** Disabled fields stay, unless the new ones switch them on. */
    private static Body form(List<Row> fields, Body current) {
        List<Row> old = current instanceof Body.Form form ? form.fields() : List.of();
        Stream<Row> disabled =
                old.stream().filter(field -> !field.enabled() && !fields.contains(Row.of(field.name(), field.value())));
        return new Body.Form(Stream.concat(fields.stream(), disabled).toList());
    }

    private static Body multipart(List<Row> fields, Body current) {
        List<Part> old = current instanceof Body.Multipart multipart ? multipart.parts() : List.of();
        Stream<Part> disabled = old.stream()
                .filter(part -> !part.enabled() && !fields.contains(Row.of(part.name(), Wording.value(part))));
        return new Body.Multipart(Stream.concat(fields.stream().map(field -> part(field, old)), disabled)
                .toList());
    }

    /** From one encoded line, or one decoded field a line. None if the text is neither. */
    private static List<Row> fields(String text, boolean isEncoded) {
        UnaryOperator<String> decode = isEncoded ? Percent::decodeForm : UnaryOperator.identity();
        List<String> pairs = List.of(text.split(isEncoded ? "&" : "\\R"));
        if (!pairs.stream().allMatch(FIELD.asMatchPredicate())) {
            return List.of();
        }
        return pairs.stream()
                .map(pair -> pair.split("=", 2))
                .map(pair -> Row.of(decode.apply(pair[0]), decode.apply(pair[1])))
                .toList();
    }

    /** A file that is named again is the same file, and a text part keeps its media type. */
    private static Part part(Row field, List<Part> old) {
        if (field.value().startsWith("<file ")) {
            return old.stream()
                    .filter(part -> part.isFile() && Wording.value(part).equals(field.value()))
                    .map(part ->
                            new Part(field.name(), "", true, part.contentType(), part.fileName(), part.attachmentId()))
                    .findFirst()
                    .orElseThrow(
                            () -> Problem.invalid("invalid_action", "It names a file that the body doesn't have."));
        }
        return old.stream()
                .filter(part -> part.enabled() && !part.isFile() && part.name().equals(field.name()))
                .findFirst()
                .orElse(Part.text(field.name(), ""))
                .withValue(field.value());
    }

    private static Body graphQl(Proposal proposal, Body.GraphQl current) {
        JsonNode object = proposal.object().orElse(null);
        Matcher shown = GRAPHQL.matcher(proposal.text());
        if (object == null && shown.matches()) {
            return new Body.GraphQl(
                    shown.group(1),
                    requireNonNullElse(shown.group(2), current.variables()),
                    requireNonNullElse(shown.group(3), current.operationName()));
        } else if (object == null || !object.path("query").isTextual()) {
            return new Body.Text(proposal.text());
        }
        JsonNode variables = object.path("variables");
        return new Body.GraphQl(
                object.path("query").asText(),
                variables.isObject() ? Json.writePretty(variables) : variables.asText(""),
                object.path("operationName").asText(""));
    }
}
