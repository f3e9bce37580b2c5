package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Proposes arrays: with one item, or as many as the schema or an example asks for. */
record ArraySampler(Generator generator, Outline outline, Slot slot) {
    /** More would be of no use to read, so a schema that asks for more gets an invalid sample. */
    private static final int MAX_ITEMS = 1000;

    boolean offerTo(Search search) {
        List<JsonNode> hints = OwnValues.whole(outline, slot, generator.document()).stream()
                .flatMap(value -> Coercion.as(JsonType.ARRAY, value).stream())
                .findFirst()
                .map(JsonValues::list)
                .orElse(List.of());
        List<JsonNode> contained = contained();
        int least = Math.max(outline.least("minItems"), contained.size());
        int shown = Math.max(Math.max(least, hints.size()), Math.max(1, tupleSize()));
        boolean isRecurring = slot.visits(itemSchemas(0)) > 0 && hints.isEmpty();
        ArrayNode array = items(isRecurring ? least : shown, least, hints, contained);
        if (search.offer(array)) {
            return true;
        }
        if (!contained.isEmpty()) {
            // The leading items of a tuple may not be of the kind that it must contain.
            List<JsonNode> shifted = Outline.joined(Collections.nCopies(tupleSize(), BooleanNode.TRUE), contained);
            return search.offer(items(Math.max(least, shifted.size()), least, List.of(), shifted));
        }
        boolean mustDiffer = !outline.rivals().isEmpty() || !slot.taken().isEmpty();
        return (least == 0 && search.offer(JsonNodeFactory.instance.arrayNode()))
                || (mustDiffer
                        && search.offer(items(shown + Math.max(1, slot.taken().size()), least, List.of(), contained)));
    }

    private ArrayNode items(int wanted, int least, List<JsonNode> hints, List<JsonNode> contained) {
        int count = Math.min(Math.min(wanted, MAX_ITEMS), outline.most("maxItems"));
        boolean isUnique = outline.says("uniqueItems");
        List<JsonNode> items = new ArrayList<>();
        for (int index = 0; index < count && !generator.budget().isSpent(); index++) {
            List<JsonNode> schemas = Outline.joined(itemSchemas(index), demands(index, contained));
            Slot inner = slot.member(slot.name(), slot.room() / count)
                    .hinting(index < hints.size() ? List.of(hints.get(index)) : List.of())
                    .avoiding(isUnique && index > 0 ? List.copyOf(items) : takenAt(index));
            Sample item = generator.sample(schemas, inner);
            if (index >= least && (!item.isValid() || (isUnique && items.contains(item.value())))) {
                break;
            }
            items.add(item.value());
        }
        return JsonNodeFactory.instance.arrayNode().addAll(items);
    }

    private List<JsonNode> takenAt(int index) {
        return slot.taken().stream()
                .filter(other -> other.has(index))
                .map(other -> other.path(index))
                .toList();
    }

    private List<JsonNode> itemSchemas(int index) {
        List<JsonNode> schemas = outline.parts().stream()
                .map(part -> generator.document().itemSchema(part, index))
                .filter(JsonValues::isSchema)
                .toList();
        return schemas.isEmpty() && !outline.has("contains") ? outline.all("unevaluatedItems") : schemas;
    }

    /** The first items are those that the array must contain. The rest must not be, where their number is limited. */
    private List<JsonNode> demands(int index, List<JsonNode> contained) {
        if (index < contained.size()) {
            return List.of(contained.get(index));
        }
        return outline.parts().stream()
                .filter(part -> part.has("contains") && part.has("maxContains"))
                .map(part -> JsonNodeFactory.instance.objectNode().<JsonNode>set("not", part.path("contains")))
                .toList();
    }

    private List<JsonNode> contained() {
        List<JsonNode> schemas = new ArrayList<>();
        for (JsonNode part : outline.parts()) {
            if (part.has("contains")) {
                int count = Math.min(MAX_ITEMS, JsonValues.count(part.path("minContains"), 1));
                schemas.addAll(Collections.nCopies(count, part.path("contains")));
            }
        }
        return schemas;
    }

    private int tupleSize() {
        return Outline.joined(outline.all("prefixItems"), outline.all("items")).stream()
                .filter(JsonNode::isArray)
                .mapToInt(JsonNode::size)
                .max()
                .orElse(0);
    }
}
