package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.body.Notation;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.value.Choice;
import dev.dashbot.imports.openapi.value.Member;
import dev.dashbot.imports.openapi.value.Pair;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.imports.openapi.value.ValueText;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Puts one operation's parameters and credentials where they belong: in the path, the query or the headers. */
final class ParameterRows {
    /** The sender works these out, and a made-up value would break the request. */
    private static final Set<String> COMPUTED = Set.of("content-length", "transfer-encoding", "host", "connection");

    private final ApiDocument document;
    private final ValueChooser values;
    private final String place;
    private final PathTemplate template;
    private final PathValues path = new PathValues();
    private final QueryRows query;
    private final HeaderRows headers;

    ParameterRows(ApiDocument document, ValueChooser values, ApiOperation operation) {
        this.document = document;
        this.values = values;
        this.place = operation.key();
        this.template = new PathTemplate(operation, document.flaws());
        this.query = new QueryRows(template.fixedQuery());
        this.headers = new HeaderRows(document.flaws());
    }

    /** The parameters that go as query rows, headers or cookies. */
    List<Parameter> parameters() {
        return template.parameters().stream()
                .filter(parameter -> switch (parameter.in()) {
                    case QUERY, COOKIE -> true;
                    case HEADER -> !COMPUTED.contains(parameter.name().toLowerCase(Locale.ROOT));
                    case PATH, BODY, FORM -> false;
                })
                .toList();
    }

    /** Adds a parameter, with the given credential if it is one. */
    void add(Parameter parameter, Optional<String> credential) {
        if (credential.isPresent()) {
            add(new Security.Key(
                    Auth.Place.valueOf(parameter.in().name()),
                    new Row(parameter.name(), credential.get(), parameter.required())));
            return;
        }
        Choice choice = choose(parameter);
        if (parameter.in() == Location.HEADER) {
            addHeader(parameter, choice.value());
        } else if (choice.value().isObject()
                && !choice.value().isEmpty()
                && parameter.style().explode()) {
            for (Member member : Member.allOf(choice, new ValueShape(document, parameter.schema()), values)) {
                addPairs(
                        parameter,
                        Json.object().set(member.name(), member.value()),
                        parameter.required() && member.enabled());
            }
        } else {
            addPairs(parameter, choice.value(), parameter.required());
        }
    }

    void add(Security.Key key) {
        Row row = key.row();
        switch (key.in()) {
            case HEADER -> headers.add(row);
            case QUERY -> query.add(row);
            case COOKIE -> headers.addCookie(Pair.of(row.name(), row.value()), row.enabled());
        }
    }

    void addDefaultHeader(String name, String value) {
        headers.addDefault(name, value);
    }

    /** A request with the URL and the rows. */
    Request.Builder toRequest(String baseUrl) {
        String expanded = template.expand((parameter, spansSegments) -> path.add(
                parameter.name(),
                choose(parameter).value(),
                parameter.style(),
                spansSegments || parameter.style().allowReserved()));
        return Request.builder()
                .url(baseUrl + expanded + query.suffix())
                .pathParams(path.rows())
                .params(query.rows())
                .headers(headers.rows());
    }

    /** A made-up word is no media type, and the body and the responses give a real one. */
    private void addHeader(Parameter parameter, JsonNode value) {
        if (!parameter.name().matches("(?i)accept|content-type")
                || value.toString().contains("/")) {
            headers.add(parameter.name(), value, parameter.style(), parameter.required());
        }
    }

    private void addPairs(Parameter parameter, JsonNode value, boolean enabled) {
        for (Pair pair : Pair.spell(parameter.name(), value, parameter.style())) {
            if (parameter.in() == Location.COOKIE) {
                headers.addCookie(pair, enabled);
            } else {
                query.add(pair, parameter.style().allowReserved(), enabled);
            }
        }
    }

    /** A parameter with a media type is one text, whatever its style. */
    private Choice choose(Parameter parameter) {
        Choice choice = values.forParameter(parameter, place);
        if (parameter.mediaType().isEmpty()) {
            return choice;
        }
        JsonNode value = choice.value();
        boolean isJson = Notation.of(parameter.mediaType()) == Notation.JSON;
        boolean isWritten = value.isTextual()
                && Json.parse(value.asText()).filter(JsonNode::isContainerNode).isPresent();
        String text = isJson && !isWritten ? ValueText.json(value) : ValueText.plain(value);
        return new Choice(TextNode.valueOf(text), text, choice.isExample(), choice.isValid());
    }
}
