package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Proposes objects: one that shows the shape, then ever plainer ones. */
final class ObjectSampler {
    private final Generator generator;
    private final SchemaDocument document;
    private final Outline outline;
    private final Slot slot;
    private final Set<String> readOnly = new HashSet<>();
    private final Set<String> required;
    private final Guide guide;
    private boolean lacksRequired;

    ObjectSampler(Generator generator, Outline outline, Slot slot) {
        this.generator = generator;
        this.document = generator.document();
        this.outline = outline;
        this.slot = slot;
        outline.parts().forEach(part -> readOnly.addAll(document.excluded(part, Direction.REQUEST)));
        this.required = outline.required();
        required.removeIf(name -> readOnly.contains(name) && !outline.tags().containsKey(name));
        this.guide = Guide.of(outline, slot, document);
    }

    boolean offerTo(Search search) {
        ObjectNode full = full();
        if (search.offer(full) || lacksRequired) {
            return search.isOver();
        }
        if (!new Conditions(document, generator.validator())
                .brokenBy(full, outline)
                .isEmpty()) {
            return false;
        }
        Rivals rivals = new Rivals(generator, outline, slot, required);
        ObjectNode apart = rivals.escape(full, false);
        return search.offer(apart)
                || search.offer(padded(withoutFaulty(apart, search)))
                || search.offer(rivals.escape(padded(copy(full).retain(required)), false))
                || search.offer(withOneMore(full));
    }

    boolean offerForcedTo(Search search) {
        ObjectNode full = full();
        Rivals rivals = new Rivals(generator, outline, slot, required);
        return !lacksRequired
                && (search.offer(rivals.escape(full, true))
                        || search.offer(rivals.escape(padded(copy(full).retain(required)), true)));
    }

    private ObjectNode full() {
        List<String> names = chosenNames();
        Set<String> nested =
                names.stream().filter(name -> Types.isNested(outlineOf(name))).collect(Collectors.toSet());
        long optional = names.stream().filter(name -> !required.contains(name)).count();
        int room = (int) Math.max(0, slot.room() - optional) / Math.max(1, nested.size());
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name : names) {
            if (required.contains(name)) {
                Sample member = member(name, room);
                object.set(name, member.value());
                lacksRequired |= !member.isValid();
            } else if (generator.budget().allowsExtras()) {
                Sample member = member(name, room);
                boolean showsNothing = nested.contains(name) && room == 0 && isHollow(member.value());
                if (member.isValid() && (guide.lists(name) || !showsNothing)) {
                    object.set(name, member.value());
                }
            }
        }
        boolean isMap = outline.declared().isEmpty() && Types.isNested(outline) && !guide.isWhole();
        return padded(object, isMap && slot.room() > 0 && hasEntrySchema() ? 1 : 0);
    }

    /** In the author's order. A mended example gains only what it lacks; else optional ones come while there is room. */
    private List<String> chosenNames() {
        Set<String> all = new LinkedHashSet<>(guide.isWhole() ? guide.names() : Set.of());
        all.addAll(outline.declared());
        all.addAll(required);
        int allowed = outline.most("maxProperties") - required.size();
        int room = guide.isWhole() ? allowed : Math.min(allowed, slot.room());
        List<String> names = new ArrayList<>();
        for (String name : all) {
            if (required.contains(name)) {
                names.add(name);
            } else if (room > 0 && isWanted(name)) {
                names.add(name);
                room--;
            }
        }
        return names;
    }

    private boolean isWanted(String name) {
        if (readOnly.contains(name)) {
            return false;
        }
        if (guide.isWhole()) {
            return guide.lists(name);
        }
        return !outlineOf(name).says("deprecated") && slot.visits(outline.propertySchemas(name, document)) == 0;
    }

    private Sample member(String name, int room) {
        List<JsonNode> taken = slot.taken().stream()
                .filter(other -> other.has(name))
                .map(other -> other.path(name))
                .toList();
        Slot inner = slot.member(name, room)
                .hinting(guide.hints(name))
                .avoiding(outline.tags().containsKey(name) ? List.of() : taken);
        return generator.sample(outline.propertySchemas(name, document), inner);
    }

    private ObjectNode withoutFaulty(ObjectNode object, Search search) {
        ObjectNode rest = copy(object);
        search.faults(object).stream()
                .flatMap(fault -> fault.path().stream().limit(1))
                .filter(name -> !required.contains(name))
                .forEach(rest::remove);
        return rest;
    }

    /** For an object that has to differ from another. */
    private ObjectNode withOneMore(ObjectNode object) {
        return slot.taken().isEmpty() ? object : padded(copy(object), object.size() + 1);
    }

    private ObjectNode padded(ObjectNode object) {
        return padded(object, 0);
    }

    /** Adds to the object until it has as many properties as are wanted and as the schema asks for. */
    private ObjectNode padded(ObjectNode object, int wanted) {
        int size = Math.max(outline.least("minProperties"), Math.min(wanted, outline.most("maxProperties")));
        if (object.size() >= size) {
            return object;
        }
        for (String name : new EntryNames(generator, outline, slot).spare(size)) {
            if (object.size() < size
                    && !object.has(name)
                    && !readOnly.contains(name)
                    && !generator.budget().isSpent()) {
                Sample member = member(name, slot.room() / size);
                if (member.isValid()) {
                    object.set(name, member.value());
                }
            }
        }
        return object;
    }

    private boolean hasEntrySchema() {
        return outline.has("patternProperties")
                || outline.all("additionalProperties").stream().anyMatch(schema -> !schema.isEmpty());
    }

    private Outline outlineOf(String name) {
        return Outline.of(outline.propertySchemas(name, document), document);
    }

    private static boolean isHollow(JsonNode value) {
        return value.isObject()
                ? value.isEmpty()
                : value.isArray() && value.valueStream().allMatch(ObjectSampler::isHollow);
    }

    static ObjectNode copy(ObjectNode object) {
        return JsonNodeFactory.instance.objectNode().setAll(object);
    }
}
