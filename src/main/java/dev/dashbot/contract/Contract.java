package dev.dashbot.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaws;
import dev.dashbot.imports.openapi.description.OperationReader;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import dev.dashbot.imports.openapi.sample.schema.SchemaFault;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One operation of a Swagger 2.0 or OpenAPI 3 description. Its nodes are shared, and must not be changed. Not for
 * several threads.
 */
public final class Contract {
    private final ApiDocument document;
    private final ApiOperation operation;
    private final SchemaDocument schemas;

    private Contract(ApiDocument document, ApiOperation operation, SchemaDocument schemas) {
        this.document = document;
        this.operation = operation;
        this.schemas = schemas;
    }

    /** Every operation by its key, for the cost of finding one. */
    public static Map<String, Contract> all(JsonNode description) {
        ApiDocument document = documentOf(description);
        SchemaDocument schemas = new SchemaDocument(description);
        Map<String, Contract> all = new HashMap<>();
        new OperationReader(document)
                .read()
                .forEach(operation -> all.putIfAbsent(operation.key(), new Contract(document, operation, schemas)));
        return all;
    }

    /** The schema of a content's JSON, else of its first media type; a missing node if it has none. */
    public static JsonNode mainSchema(Map<String, JsonNode> content) {
        return content.entrySet().stream()
                .min(Comparator.comparing(entry -> !entry.getKey().contains("json")))
                .map(Map.Entry::getValue)
                .orElse(MissingNode.getInstance());
    }

    /** The first successful status that is listed, else 200. */
    public int successStatus() {
        return responses().keySet().stream()
                .filter(key -> key.matches("2\\d\\d"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(200);
    }

    /** {@code key} is such as "GET /pets". The description has only local references. */
    public static Optional<Contract> find(JsonNode description, String key) {
        ApiDocument document = documentOf(description);
        return new OperationReader(document)
                .read().stream()
                        .filter(operation -> operation.key().equals(key))
                        .findFirst()
                        .map(operation -> new Contract(document, operation, new SchemaDocument(document.root())));
    }

    public ApiDocument document() {
        return document;
    }

    public ApiOperation operation() {
        return operation;
    }

    public boolean requiresBody() {
        return requestBody().path("required").asBoolean();
    }

    /** The body's schema by media type. A schema that is not given is a missing node, which allows anything. */
    public Map<String, JsonNode> requestContent() {
        return content(requestBody(), "consumes");
    }

    /** By their keys, such as "200", "4XX" and "default". */
    public Map<String, JsonNode> responses() {
        Map<String, JsonNode> responses = new LinkedHashMap<>();
        document.follow(operation.node().path("responses"))
                .propertyStream()
                .filter(entry -> !entry.getKey().startsWith("x-"))
                .forEach(entry -> responses.put(entry.getKey(), document.follow(entry.getValue())));
        return responses;
    }

    /** The response that covers the status: its own, its range's, or the default one. */
    public Optional<JsonNode> response(int status) {
        Map<String, JsonNode> responses = responses();
        return Stream.of(Integer.toString(status), status / 100 + "XX", status / 100 + "xx", "default")
                .map(responses::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** As {@link #requestContent}, for the response that covers the status. */
    public Map<String, JsonNode> responseContent(int status) {
        return response(status).map(response -> content(response, "produces")).orElse(Map.of());
    }

    /** The schema for a media type without parameters: its own, else that of the nearest wildcard. */
    public static Optional<JsonNode> schemaFor(Map<String, JsonNode> content, String mediaType) {
        return Stream.of(mediaType, mediaType.replaceFirst("/.*", "/*"), "*/*")
                .map(content::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public List<SchemaFault> faults(JsonNode value, JsonNode schema, Direction direction) {
        return new SchemaValidator(schemas, direction).faults(value, schema);
    }

    public ValueShape shape(JsonNode schema) {
        return new ValueShape(document, schema);
    }

    private static ApiDocument documentOf(JsonNode description) {
        return new ApiDocument(description, description.has("swagger") ? "Swagger" : "OpenAPI", new Flaws());
    }

    private JsonNode requestBody() {
        return operation.parametersIn(Parameter.Location.BODY).stream()
                .findFirst()
                .map(Parameter::node)
                .orElseGet(() -> document.follow(operation.node().path("requestBody")));
    }

    /** Swagger has one schema, and lists the media types apart under {@code swaggerKey}. */
    private Map<String, JsonNode> content(JsonNode holder, String swaggerKey) {
        Map<String, JsonNode> content = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : holder.path("content").properties()) {
            content.putIfAbsent(
                    HttpSyntax.bareMediaType(entry.getKey()),
                    document.follow(entry.getValue()).path("schema"));
        }
        if (holder.has("schema")) {
            List<String> types = SpecNodes.texts(SpecNodes.either(
                    operation.node().path(swaggerKey), document.root().path(swaggerKey)));
            (types.isEmpty() ? List.of("application/json") : types)
                    .forEach(type -> content.putIfAbsent(HttpSyntax.bareMediaType(type), holder.path("schema")));
        }
        return content;
    }
}
