package dev.dashbot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.List;
import java.util.Locale;

/**
 * Holds the server to schemas/. Every answer and frame that a test gets passes through here, so the reference can't
 * drift: a field that it lacks fails as one that the server lacks does.
 */
public final class ApiReference {
    private static final JsonNode DOCUMENT = load();
    private static final SchemaValidator VALIDATOR =
            new SchemaValidator(new SchemaDocument(DOCUMENT), Direction.RESPONSE);

    private ApiReference() {}

    /** Such as "GET /requests/{id}". */
    public static List<String> routes() {
        return DOCUMENT.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(method -> !method.getKey().equals("parameters"))
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    static void checkAnswer(String method, String target, TestServer.Answer answer) {
        String path = target.split("\\?", 2)[0];
        JsonNode schema = answer.status() >= 400
                ? DOCUMENT.at("/components/schemas/Problem")
                : response(method, path, answer.status()).at("/content/application~1json/schema");
        if (!schema.isMissingNode() && !method.equals("HEAD")) {
            check(method + " " + path, answer.json(), schema);
        }
    }

    static void checkFrame(JsonNode frame) {
        check("a frame of type " + frame.path("type"), frame, DOCUMENT.at("/$defs/ServerFrame"));
    }

    private static JsonNode response(String method, String path, int status) {
        return DOCUMENT.get("paths")
                .propertyStream()
                .filter(known -> path.matches(known.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(known ->
                        known.getValue().at("/%s/responses/%d".formatted(method.toLowerCase(Locale.ROOT), status)))
                .filter(JsonNode::isObject)
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("schemas/openapi.yaml has no %d for %s %s".formatted(status, method, path)));
    }

    private static synchronized void check(String subject, JsonNode value, JsonNode schema) {
        assertThat(VALIDATOR.faults(value, schema))
                .as("where %s departs from schemas/", subject)
                .isEmpty();
    }

    private static JsonNode load() {
        ObjectNode document = (ObjectNode)
                Source.pasted(Resources.text("schemas/openapi.yaml")).document();
        String frames = Resources.text("schemas/frames.schema.json").replace("openapi.yaml#", "#");
        document.set("$defs", Json.parse(frames).orElseThrow().get("$defs"));
        close(document);
        return document;
    }

    /** The published schemas stay open, so that a client goes on working when a field is added. */
    private static void close(JsonNode node) {
        node.forEach(ApiReference::close);
        if (node.path("type").asText().equals("object") && node.has("properties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }
}
