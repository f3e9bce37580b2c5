package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.Sample;
import dev.dashbot.imports.openapi.sample.Samples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses values: the author's example first, else a sample. */
public final class ValueChooser {
    private record Wanted(JsonNode schema, String name) {}

    private final ApiDocument document;
    private final Examples examples;
    private final Samples samples;
    private final Map<Wanted, Sample> sampled = new HashMap<>();

    public ValueChooser(ApiDocument document) {
        this.document = document;
        this.examples = new Examples(document);
        this.samples = new Samples(document.root());
    }

    /** A parameter's value. That of a required one is empty only if the description allows nothing else. */
    public Choice forParameter(Parameter parameter, String place) {
        ValueShape shape = new ValueShape(document, parameter.schema());
        List<Choice> given = Stream.of(
                        parameter.node(), parameter.node().path("content").path(parameter.mediaType()))
                .flatMap(holder -> examples.of(holder).stream())
                .map(example -> shape.isStructured() ? parsed(example).orElse(example) : example)
                .filter(example -> !isEmpty(example))
                .map(example -> new Choice(example, "", true, meets(example, shape)))
                .toList();
        if (!given.isEmpty()) {
            return best(given, shape);
        }
        Sample sample = sample(shape, parameter.name());
        if (parameter.required() && isEmpty(sample.value())) {
            JsonNode filled = filled(shape, parameter.name());
            boolean isValid = meets(filled, shape);
            boolean mayBeEmpty = parameter.node().path("allowEmptyValue").asBoolean();
            sample = mayBeEmpty && !isValid ? sample : new Sample(filled, isValid);
        }
        if (parameter.required() && !sample.isValid()) {
            document.flaws().add(Flaw.INVALID_SAMPLE, parameter.name() + " in " + place);
        }
        return new Choice(sample.value(), "", false, sample.isValid());
    }

    /** The value of a body that is sent as JSON. A string that holds JSON is that JSON, unless a string is asked for. */
    public Choice forJson(JsonNode media, ValueShape shape) {
        List<Choice> given = new ArrayList<>();
        for (JsonNode example : examples.of(media)) {
            jsonChoice(example, shape).ifPresent(given::add);
        }
        if (given.isEmpty() && shape.get("example").isTextual() && shape.isStructured()) {
            jsonChoice(shape.get("example"), shape).filter(Choice::isValid).ifPresent(given::add);
        }
        return best(given, shape);
    }

    /** The value of a body in another notation, where a string is the whole body as it is sent. */
    public Choice forText(JsonNode media, ValueShape shape) {
        List<JsonNode> given = examples.of(media);
        if (given.isEmpty() && shape.get("example").isTextual()) {
            given = List.of(shape.get("example"));
        }
        return best(
                given.stream()
                        .filter(example ->
                                !example.isTextual() || !example.asText().isBlank())
                        .map(example -> example.isTextual()
                                ? new Choice(example, example.asText(), true, true)
                                : new Choice(example, "", true, meets(example, shape)))
                        .toList(),
                shape);
    }

    public Sample sample(ValueShape shape, String name) {
        JsonNode schema = shape.schema().isObject() ? shape.schema() : Json.object();
        // Many operations share a schema, through a reference or by repeating it.
        return sampled.computeIfAbsent(new Wanted(schema, name), wanted -> samples.of(schema, name));
    }

    public boolean meets(JsonNode value, ValueShape shape) {
        return !shape.schema().isObject() || samples.meets(value, shape.schema());
    }

    private Optional<Choice> jsonChoice(JsonNode example, ValueShape shape) {
        if (!example.isTextual() || shape.type().equals("string")) {
            return Optional.of(new Choice(example, "", true, meets(example, shape)));
        }
        Optional<JsonNode> parsed = parsed(example);
        if (parsed.isPresent()) {
            String text = Json.isValid(example.asText()) ? example.asText() : "";
            // Such a string is often a response that was pasted in, so it has to earn its place.
            return Optional.of(new Choice(parsed.get(), text, true, true))
                    .filter(choice -> meets(choice.value(), shape));
        }
        return meets(example, shape) ? Optional.of(new Choice(example, "", true, true)) : Optional.empty();
    }

    private Choice best(List<Choice> given, ValueShape shape) {
        if (!given.isEmpty()) {
            return given.stream().filter(Choice::isValid).findFirst().orElse(given.get(0));
        } else if (SpecNodes.isAbsent(document.follow(shape.schema()))) {
            return new Choice(Json.object(), "", false, true);
        }
        Sample sample = sample(shape, "");
        return new Choice(sample.value(), "", false, sample.isValid());
    }

    /** Something to send where the schema's own example or default is empty. */
    private JsonNode filled(ValueShape shape, String name) {
        if (shape.type().equals("array")) {
            JsonNode item = sample(shape.items(), name).value();
            return JsonNodeFactory.instance.arrayNode().add(isEmpty(item) ? scalar(shape.items(), name) : item);
        } else if (shape.type().equals("object")) {
            String key = shape.properties().keySet().stream().findFirst().orElse("key");
            JsonNode member = sample(shape.property(key), key).value();
            return Json.object().set(key, isEmpty(member) ? scalar(shape.property(key), key) : member);
        }
        return scalar(shape, name);
    }

    private JsonNode scalar(ValueShape shape, String name) {
        ObjectNode bare =
                Json.object().put("type", shape.type().isEmpty() || shape.isStructured() ? "string" : shape.type());
        Stream.of("format", "pattern", "maxLength", "minimum", "maximum")
                .filter(keyword -> !shape.get(keyword).isMissingNode())
                .forEach(keyword -> bare.set(keyword, shape.get(keyword)));
        bare.put("minLength", Math.max(1, shape.get("minLength").asInt()));
        return Stream.concat(
                        shape.get("enum").valueStream(),
                        Stream.of(samples.of(bare, name).value()))
                .filter(value -> !isEmpty(value))
                .findFirst()
                .orElse(TextNode.valueOf("value"));
    }

    private static Optional<JsonNode> parsed(JsonNode example) {
        return example.isTextual()
                ? Json.parse(
                        example.asText(),
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES,
                        JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
                : Optional.empty();
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isContainerNode()
                ? value.valueStream().allMatch(ValueChooser::isEmpty)
                : ValueText.plain(value).isEmpty();
    }
}
