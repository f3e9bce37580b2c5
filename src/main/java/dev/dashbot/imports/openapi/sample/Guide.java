package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of an object's properties beforehand: discriminators' values, and examples that can't be used as they are.
 *
 * @param isWhole whether the first example is meant for the whole object, and so says which properties to show
 */
record Guide(List<JsonNode> examples, boolean isWhole, Map<String, List<String>> tags) {
    static Guide of(Outline outline, Slot slot, SchemaDocument document) {
        List<JsonNode> whole = objects(OwnValues.whole(outline, slot, document).stream());
        List<JsonNode> partial = objects(outline.parts().stream().flatMap(part -> OwnValues.examples(part).stream()));
        return new Guide(Outline.joined(whole, partial), !whole.isEmpty(), outline.tags());
    }

    Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        examples.stream().limit(1).forEach(example -> example.fieldNames().forEachRemaining(names::add));
        return names;
    }

    boolean lists(String name) {
        return isWhole && examples.get(0).has(name);
    }

    List<JsonNode> hints(String name) {
        List<JsonNode> hints = new ArrayList<>();
        tags.getOrDefault(name, List.of()).forEach(tag -> hints.add(TextNode.valueOf(tag)));
        examples.stream().filter(example -> example.has(name)).forEach(example -> hints.add(example.path(name)));
        return hints;
    }

    private static List<JsonNode> objects(Stream<JsonNode> values) {
        return values.flatMap(value -> Coercion.as(JsonType.OBJECT, value).stream())
                .filter(object -> !object.isEmpty())
                .toList();
    }
}
