package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The values that the schema's author wrote down. */
final class OwnValues {
    private OwnValues() {}

    /** Hints, examples and defaults that can stand for the whole value, each also as the type that is wanted. */
    static Stream<JsonNode> of(Outline outline, Slot slot, SchemaDocument document) {
        if (isBinary(outline)) {
            return Stream.of(TextNode.valueOf(""));
        }
        List<JsonNode> values = whole(outline, slot, document);
        return values.isEmpty() ? Stream.empty() : values.stream().flatMap(value -> Coercion.forms(value, outline));
    }

    /** The values meant for all of the outline. A parent's example lacks what its child adds, so it isn't one. */
    static List<JsonNode> whole(Outline outline, Slot slot, SchemaDocument document) {
        List<JsonNode> values = new ArrayList<>(slot.hints());
        for (JsonNode part : outline.parts()) {
            examples(part).stream()
                    .filter(value -> !value.isObject() || speaksFor(part, outline, document))
                    .forEach(values::add);
        }
        outline.all("default").stream()
                .filter(value -> !isBlank(value) && !isHollow(value))
                .forEach(values::add);
        return values;
    }

    static List<JsonNode> examples(JsonNode part) {
        List<JsonNode> values = new ArrayList<>(List.of(part.path("example"), part.path("x-example")));
        JsonNode examples = part.path("examples");
        examples.forEach(example -> values.add(examples.isObject() ? example.path("value") : example));
        values.removeIf(OwnValues::isBlank);
        return values;
    }

    static boolean areListed(Outline outline) {
        return outline.has("const")
                || outline.all("enum").stream().anyMatch(values -> values.isArray() && !values.isEmpty());
    }

    /** The constants and enums' values, blank ones last. */
    static Stream<JsonNode> listed(Outline outline) {
        List<JsonNode> values = new ArrayList<>(outline.all("const"));
        outline.all("enum").forEach(list -> values.addAll(JsonValues.list(list)));
        values.sort(Comparator.comparing(OwnValues::isBlank));
        return values.stream().flatMap(value -> Coercion.forms(value, outline));
    }

    private static boolean speaksFor(JsonNode part, Outline outline, SchemaDocument document) {
        // An example beside a reference, or on its own in an allOf, describes what the other parts declare.
        boolean declaresNothing = Outline.of(List.of(part), document).declared().isEmpty();
        return declaresNothing
                || outline.parts().stream()
                        .allMatch(other -> other.path("properties").isEmpty() || document.includes(part, other));
    }

    private static boolean isBinary(Outline outline) {
        return Stream.concat(outline.all("format").stream(), outline.all("type").stream())
                .map(JsonNode::asText)
                .anyMatch(word -> word.equals("binary") || word.equals("file"));
    }

    private static boolean isBlank(JsonNode value) {
        return value.isMissingNode()
                || value.isNull()
                || (value.isTextual() && value.asText().isEmpty());
    }

    private static boolean isHollow(JsonNode value) {
        return value.isContainerNode() && value.isEmpty();
    }
}
