package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.SpecNodes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the examples that an author gave for a parameter or a media type. */
record Examples(ApiDocument document) {
    /** Each is checked against its schema, and one that comes later than this is no better than the first. */
    private static final int MAX_EXAMPLES = 20;

    private static final Set<String> WRAPPER_KEYS =
            Set.of("summary", "description", "value", "externalValue", "dataValue", "serializedValue");

    /** In the order in which they are written, the single example first. */
    List<JsonNode> of(JsonNode holder) {
        Stream<JsonNode> single =
                Stream.of("example", "x-example").map(holder::path).map(this::single);
        Stream<JsonNode> named = Stream.of("examples", "x-examples")
                .flatMap(key -> document.follow(holder.path(key)).valueStream().limit(MAX_EXAMPLES))
                .map(example -> unwrapped(document.follow(example)));
        return Stream.concat(single, named)
                .filter(example -> !SpecNodes.isAbsent(example))
                .toList();
    }

    /** A lone reference stands for what it names, if that is anything. */
    private JsonNode single(JsonNode example) {
        JsonNode target = referenced(example);
        return example.path("$ref").asText().contains("/examples/") ? unwrapped(target) : target;
    }

    /** Swagger's extensions, and some authors, leave out the Example Object around a value. */
    private JsonNode unwrapped(JsonNode example) {
        boolean isWrapper = example.isObject()
                && example.propertyStream()
                        .allMatch(property -> WRAPPER_KEYS.contains(property.getKey())
                                || property.getKey().startsWith("x-"));
        boolean isDescribed = example.has("value") && (example.has("summary") || example.has("description"));
        if (!isWrapper && !isDescribed) {
            return example;
        }
        return referenced(SpecNodes.either(
                example.path("value"), SpecNodes.either(example.path("dataValue"), example.path("serializedValue"))));
    }

    private JsonNode referenced(JsonNode value) {
        return value.size() == 1 ? SpecNodes.either(document.follow(value), value) : value;
    }
}
