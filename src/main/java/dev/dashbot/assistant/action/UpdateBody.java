package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code update_body}. A form or a GraphQL operation stays one where the new text is one. */
final class UpdateBody implements Handler {
    private static final Pattern FIELD = Pattern.compile("[^=\\s<{\"]+=.*");
    private static final Pattern ENCODED = Pattern.compile(".*(?:&|%\\p{XDigit}{2}).*");

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Request request = draft.request();
        return draft.with(request.toBuilder().body(body(proposal, request.body())));
    }

    private static Body body(Proposal proposal, Body current) {
        String text = proposal.text();
        if (text.isEmpty()) {
            return Body.NONE;
        } else if (current instanceof Body.Text old
                && !proposal.value().isTextual()
                && Json.parse(old.text()).equals(Optional.of(proposal.value()))) {
            return current;
        } else if (current instanceof Body.Form form) {
            return form(text, form);
        } else if (current instanceof Body.GraphQl operation) {
            return graphQl(proposal, operation);
        }
        return new Body.Text(text);
    }

    /** Takes a form as it is sent, or as prompts show it: one decoded field a line. */
    private static Body form(String text, Body.Form current) {
        boolean isEncoded = ENCODED.matcher(text.strip()).matches();
        UnaryOperator<String> decode = isEncoded ? Percent::decodeForm : UnaryOperator.identity();
        List<String> pairs = List.of(text.strip().split(isEncoded ? "&" : "\\R"));
        if (!pairs.stream().allMatch(FIELD.asMatchPredicate())) {
            return new Body.Text(text);
        }
        Stream<Row> fields = pairs.stream()
                .map(pair -> pair.split("=", 2))
                .map(pair -> Row.of(decode.apply(pair[0]), decode.apply(pair[1])));
        return new Body.Form(Stream.concat(fields, current.fields().stream().filter(field -> !field.enabled()))
                .toList());
    }

    private static Body graphQl(Proposal proposal, Body.GraphQl current) {
        JsonNode object = proposal.object().orElse(null);
        if (object == null) {
            return new Body.GraphQl(proposal.text(), current.variables(), current.operationName());
        } else if (!object.path("query").isTextual()) {
            return new Body.Text(proposal.text());
        }
        JsonNode variables = object.path("variables");
        return new Body.GraphQl(
                object.path("query").asText(),
                variables.isObject() ? Json.writePretty(variables) : variables.asText(""),
                object.path("operationName").asText(""));
    }
}
