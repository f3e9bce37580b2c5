package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.openapi.body.BodyMaker;
import dev.dashbot.imports.openapi.body.Notation;
import dev.dashbot.imports.openapi.body.Payload;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the request for an operation. */
record RequestMaker(ApiDocument document, Spec spec, Servers servers, Security security, ValueChooser values) {
    /** Some summaries are whole paragraphs. */
    private static final int MAX_NAME_LENGTH = 200;

    Request make(ApiOperation operation) {
        String baseUrl = servers.baseOf(operation);
        Security.Proof proof = security.of(operation);
        Payload payload = new BodyMaker(document, values, operation).make();
        ParameterRows rows = new ParameterRows(document, values, operation);
        for (Parameter parameter : rows.parameters()) {
            boolean isBodyType = !payload.contentType().isEmpty()
                    && parameter.key().equals(Parameter.key(Parameter.Location.HEADER, "Content-Type"));
            if (!isBodyType && !proof.filled().contains(parameter.key())) {
                rows.add(parameter, security.credentialFor(parameter));
            }
        }
        proof.keys().forEach(rows::add);
        rows.addDefaultHeader("Accept", accepted(operation));
        rows.addDefaultHeader("Content-Type", payload.contentType());
        return rows.toRequest(baseUrl)
                .name(name(operation))
                .folder(folder(operation))
                .description(description(operation))
                .method(operation.method())
                .body(payload.body())
                .auth(proof.auth())
                .operation(new Request.Operation(spec.id(), operation.method(), operation.path()))
                .build();
    }

    private String name(ApiOperation operation) {
        return Stream.of("summary", "operationId")
                .map(key -> oneLine(document.text(operation.node().path(key))))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(operation.path());
    }

    private String folder(ApiOperation operation) {
        return level(spec.title())
                + document.list(operation.node().path("tags"), "the tags of " + operation.key()).stream()
                        .map(tag -> SpecNodes.text(tag.isObject() ? tag.path("name") : tag))
                        .filter(tag -> !tag.isEmpty())
                        .findFirst()
                        .map(tag -> "/" + level(tag))
                        .orElse("");
    }

    private String description(ApiOperation operation) {
        String text = document.text(SpecNodes.either(
                operation.node().path("description"), operation.pathItem().path("description")));
        return operation.node().path("deprecated").asBoolean() ? ("Deprecated.\n\n" + text).strip() : text;
    }

    /** JSON if a successful response can be that, else all the types that one can be. */
    private String accepted(ApiOperation operation) {
        JsonNode produced = SpecNodes.either(
                operation.node().path("produces"), document.root().path("produces"));
        Stream<String> answered = document.follow(operation.node().path("responses"))
                .propertyStream()
                .filter(response -> response.getKey().startsWith("2"))
                .flatMap(response ->
                        document.follow(response.getValue()).path("content").propertyStream())
                .map(Map.Entry::getKey);
        List<String> types = Stream.concat(SpecNodes.texts(produced).stream(), answered)
                .filter(type -> type.matches("[\\w.+-]+/[ -)+-~]+"))
                .distinct()
                .toList();
        return Notation.preferred(types)
                .filter(type -> Notation.of(type) == Notation.JSON)
                .orElseGet(() -> String.join(", ", types));
    }

    /** A slash would start a folder, so it becomes the division slash, which looks the same. */
    private static String level(String name) {
        return oneLine(name).replace('/', '∕');
    }

    private static String oneLine(String text) {
        return Texts.shorten(text.replaceAll("\\s+", " "), MAX_NAME_LENGTH);
    }
}
