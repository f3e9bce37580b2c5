package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.body.Notation;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import dev.dashbot.imports.openapi.value.Pair;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.imports.openapi.value.ValueText;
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

    private final ValueChooser values;
    private final String place;
    private final PathTemplate template;
    private final PathValues path = new PathValues();
    private final QueryRows query;
    private final HeaderRows headers;

    ParameterRows(ApiDocument document, ValueChooser values, ApiOperation operation) {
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
        JsonNode value = credential.<JsonNode>map(TextNode::valueOf).orElseGet(() -> value(parameter));
        if (parameter.in() == Location.HEADER) {
            // A made-up word is no media type, and the body and the responses give a real one.
            if (!parameter.name().matches("(?i)accept|content-type")
                    || value.toString().contains("/")) {
                headers.add(parameter.name(), value, parameter.style(), parameter.required());
            }
            return;
        }
        for (Pair pair : Pair.spell(parameter.name(), value, parameter.style())) {
            if (parameter.in() == Location.COOKIE) {
                headers.addCookie(pair, parameter.required());
            } else {
                query.add(pair, parameter.style().allowReserved() && credential.isEmpty(), parameter.required());
            }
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
                value(parameter),
                parameter.style(),
                spansSegments || parameter.style().allowReserved()));
        return Request.builder()
                .url(baseUrl + expanded + query.suffix())
                .pathParams(path.rows())
                .params(query.rows())
                .headers(headers.rows());
    }

    /** A parameter with a media type is one text, whatever its style. */
    private JsonNode value(Parameter parameter) {
        JsonNode value = values.forParameter(parameter, place);
        if (parameter.mediaType().isEmpty()) {
            return value;
        }
        boolean needsQuotes = Notation.of(parameter.mediaType()) == Notation.JSON && !Json.isValid(value.asText());
        return TextNode.valueOf(needsQuotes ? ValueText.json(value) : ValueText.plain(value));
    }
}
