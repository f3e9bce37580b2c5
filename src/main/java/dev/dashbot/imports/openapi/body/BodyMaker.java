package dev.dashbot.imports.openapi.body;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.value.Choice;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.imports.openapi.value.ValueText;
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes one operation's body. */
public final class BodyMaker {
    private static final String JSON = "application/json";
    private static final String BYTES = "application/octet-stream";

    private final ApiDocument document;
    private final ValueChooser values;
    private final ApiOperation operation;
    private final Forms forms;

    public BodyMaker(ApiDocument document, ValueChooser values, ApiOperation operation) {
        this.document = document;
        this.values = values;
        this.operation = operation;
        this.forms = new Forms(document, values, operation.key());
    }

    public Payload make() {
        String place = "the body of " + operation.key();
        JsonNode content = document.object(
                document.object(operation.node().path("requestBody"), place).path("content"), place);
        List<String> offered = content.propertyStream().map(Map.Entry::getKey).toList();
        List<Parameter> body = operation.parametersIn(Parameter.Location.BODY);
        List<Parameter> fields = operation.parametersIn(Parameter.Location.FORM);
        List<String> consumed = SpecNodes.texts(SpecNodes.either(
                operation.node().path("consumes"), document.root().path("consumes")));
        if (offered.isEmpty() && body.isEmpty()) {
            return fields.isEmpty() ? Payload.NONE : forms.ofParameters(fields, consumed);
        } else if (!fields.isEmpty()) {
            document.flaws().add(Flaw.BODY_AND_FORM, operation.key());
        }
        String type = Notation.preferred(offered.isEmpty() ? consumed : offered).orElse("*/*");
        return payload(type, offered.isEmpty() ? media(body.get(0), type) : document.object(content.path(type), place));
    }

    /** Swagger's body parameter as a Media Type Object. Its examples may be keyed by media type. */
    private static JsonNode media(Parameter body, String type) {
        ObjectNode media = Json.object().setAll((ObjectNode) body.node());
        JsonNode keyed = SpecNodes.either(
                media.path("x-examples").path(type), media.path("examples").path(type));
        if (!keyed.isMissingNode()) {
            media.putArray("examples").add(keyed);
        }
        return media.set("schema", body.schema());
    }

    private Payload payload(String type, JsonNode media) {
        ValueShape shape = new ValueShape(document, media.path("schema"));
        Notation notation = Notation.of(type);
        Function<String, String> typeOr = usual -> Notation.concrete(type).orElse(usual);
        return switch (notation) {
            case JSON -> new Payload(json(media, shape), typeOr.apply(JSON));
            case FORM -> new Payload(form(media, shape), typeOr.apply(Forms.URL_ENCODED));
            case MULTIPART ->
                new Payload(
                        forms.multipart(noted(values.forJson(media, shape)), shape, media),
                        typeOr.apply(Forms.MULTIPART));
            case XML ->
                new Payload(
                        text(media, shape, value -> XmlWriter.write(value, shape)), typeOr.apply("application/xml"));
            case ANY -> shape.isBinary() ? new Payload(file(), BYTES) : new Payload(json(media, shape), JSON);
            case JSON_LINES ->
                new Payload(text(media, shape, BodyMaker::jsonLines), typeOr.apply("application/x-ndjson"));
            case TEXT -> new Payload(text(media, shape, BodyMaker::plainText), typeOr.apply("text/plain"));
            case OTHER -> new Payload(other(type, media, shape), typeOr.apply(BYTES));
        };
    }

    private Body json(JsonNode media, ValueShape shape) {
        Choice choice = noted(values.forJson(media, shape));
        return new Body.Text(choice.text().isEmpty() ? ValueText.prettyJson(choice.value()) : choice.text());
    }

    private Body form(JsonNode media, ValueShape shape) {
        Choice written = values.forText(media, shape);
        boolean isEncoded = written.text().contains("=") && !Json.isValid(written.text());
        if (isEncoded) {
            return Forms.ofEncoded(written.text().strip());
        }
        return forms.urlEncoded(noted(written.text().isEmpty() ? written : values.forJson(media, shape)), shape, media);
    }

    private Body text(JsonNode media, ValueShape shape, Function<JsonNode, String> writer) {
        Choice choice = values.forText(media, shape);
        if (!choice.isExample() && shape.isBinary()) {
            return file();
        } else if (!choice.isExample() && shape.schema().isEmpty()) {
            return new Body.Text("");
        }
        return new Body.Text(
                choice.text().isEmpty() ? writer.apply(noted(choice).value()) : choice.text());
    }

    /** An unknown type is taken for a file, unless the description shows it to be text. */
    private Body other(String type, JsonNode media, ValueShape shape) {
        boolean isBytes = shape.isBinary()
                || type.matches("(?is)(?:image|audio|video|font)/.*|.*(?:pdf|zip|protobuf|msgpack|cbor).*");
        boolean isText = !isBytes
                && (values.forText(media, shape).isExample() || (shape.isStructured() && !type.startsWith(BYTES)));
        return isText ? text(media, shape, BodyMaker::plainText) : file();
    }

    private Choice noted(Choice choice) {
        if (!choice.isValid() && choice.isExample()) {
            document.flaws().add(Flaw.INVALID_EXAMPLE, operation.key());
        } else if (!choice.isValid()) {
            document.flaws().add(Flaw.INVALID_SAMPLE, "the body of " + operation.key());
        }
        return choice;
    }

    private static Body file() {
        return new Body.File("", null);
    }

    private static String plainText(JsonNode value) {
        return value.isContainerNode() ? ValueText.prettyJson(value) : ValueText.plain(value);
    }

    private static String jsonLines(JsonNode value) {
        return SpecNodes.items(value).stream()
                .map(line -> ValueText.json(line) + "\n")
                .collect(joining());
    }
}
