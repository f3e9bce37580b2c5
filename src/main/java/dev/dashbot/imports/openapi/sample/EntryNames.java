package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Names for the properties that an object needs beyond those chosen, as a map does. */
record EntryNames(Generator generator, Outline outline, Slot slot) {
    /** As many as an array's items. */
    private static final int MAX_NAMES = 1000;

    /** The declared names, and then up to so many made-up ones for each kind of entry that the schema has. */
    Set<String> spare(int count) {
        Set<String> names = outline.declared();
        for (JsonNode patterns : outline.all("patternProperties")) {
            patterns.fieldNames()
                    .forEachRemaining(pattern -> names.addAll(madeUp(text().put("pattern", pattern), count)));
        }
        names.addAll(madeUp(text(), count));
        return names;
    }

    private List<String> madeUp(JsonNode text, int count) {
        List<JsonNode> schemas = Outline.joined(List.of(text), outline.all("propertyNames"));
        List<JsonNode> names = new ArrayList<>();
        while (names.size() < Math.min(count, MAX_NAMES) && !generator.budget().isSpent()) {
            Slot inner = slot.member("", 0)
                    .hinting(List.of(TextNode.valueOf("key"), TextNode.valueOf("key" + (names.size() + 1))));
            Sample name = generator.sample(schemas, inner.avoiding(List.copyOf(names)));
            if (!name.isValid() || names.contains(name.value())) {
                break;
            }
            names.add(name.value());
        }
        return names.stream().map(JsonNode::asText).toList();
    }

    private static ObjectNode text() {
        return JsonNodeFactory.instance.objectNode().put("type", "string");
    }
}
