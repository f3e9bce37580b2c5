package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Changes an object so that it stops meeting the schemas that it must not meet. */
record Rivals(Generator generator, Outline outline, Slot slot, Set<String> required) {
    /** A rival with branches of its own may take a change for each. */
    private static final int MAX_BRANCH_DEPTH = 4;

    /** With force, it also adds properties that only a rival declares, with values that the rival refuses. */
    ObjectNode escape(ObjectNode object, boolean isForced) {
        ObjectNode changed = ObjectSampler.copy(object);
        for (JsonNode rival : outline.rivals()) {
            escape(changed, rival, isForced, 0);
        }
        return changed;
    }

    private void escape(ObjectNode object, JsonNode rival, boolean isForced, int depth) {
        if (!generator.budget().allowsExtras() || !meets(object, rival)) {
            return;
        }
        Outline other = Outline.of(List.of(rival), generator.document());
        if (dropOptional(object, other)
                || contradict(object, other, isForced)
                || (isForced && overfill(object, other))) {
            return;
        }
        if (depth < MAX_BRANCH_DEPTH) {
            for (JsonNode branches : Outline.joined(other.all("anyOf"), other.all("oneOf"))) {
                JsonValues.list(branches).forEach(branch -> escape(object, branch, isForced, depth + 1));
            }
        }
    }

    private boolean dropOptional(ObjectNode object, Outline other) {
        Optional<String> spare = other.required().stream()
                .filter(name -> object.has(name) && !required.contains(name))
                .reduce((first, last) -> last);
        spare.ifPresent(object::remove);
        return spare.isPresent();
    }

    /** Gives one property a value that this outline takes and the rival doesn't. */
    private boolean contradict(ObjectNode object, Outline other, boolean isForced) {
        Set<String> names = outline.declared();
        object.fieldNames().forEachRemaining(names::add);
        if (isForced) {
            names.addAll(other.declared());
        }
        for (String name : names) {
            List<JsonNode> ours = outline.propertySchemas(name, generator.document());
            List<JsonNode> theirs = other.propertySchemas(name, generator.document());
            boolean isReadOnly = !required.contains(name)
                    && Outline.of(ours, generator.document()).says("readOnly");
            if (!isReadOnly && !ours.containsAll(theirs) && generator.budget().allowsExtras()) {
                Sample member = generator.sample(Outline.joined(ours, List.of(negation(theirs))), slot.member(name, 0));
                if (member.isValid()) {
                    object.set(name, member.value());
                    return true;
                }
            }
        }
        return false;
    }

    /** For a rival that is closed or full, where this outline is open. */
    private boolean overfill(ObjectNode object, Outline other) {
        String name = "key";
        boolean isClosed = other.propertySchemas(name, generator.document()).contains(BooleanNode.FALSE);
        boolean isFull = other.most("maxProperties") == object.size();
        if (!(isClosed || isFull) || object.has(name)) {
            return false;
        }
        Sample member = generator.sample(outline.propertySchemas(name, generator.document()), slot.member(name, 0));
        if (member.isValid()) {
            object.set(name, member.value());
        }
        return member.isValid();
    }

    private boolean meets(JsonNode value, JsonNode schema) {
        generator.budget().spend(1 + value.size());
        return generator.validator().meets(value, schema);
    }

    private static JsonNode negation(List<JsonNode> schemas) {
        ObjectNode negation = JsonNodeFactory.instance.objectNode();
        negation.putObject("not").putArray("allOf").addAll(schemas);
        return negation;
    }
}
