package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes one sample: for each value in it, walks through the schema's alternatives until a candidate is valid. */
final class Generator {
    /** Deeper than any real schema requires, and shallow enough for the stack. */
    private static final int MAX_DEPTH = 24;

    /** Alternatives multiply, so only this many are looked at for one value. */
    private static final int MAX_OUTLINES = 100;

    /** Choices within choices, counted over the whole path to a value, as each takes room on the stack. */
    private static final int MAX_OPEN_CHOICES = 150;

    private static final int UNITS_FOR_AN_OUTLINE = 5;

    private final SchemaDocument document;
    private final SchemaValidator validator;
    private final Budget budget = new Budget();
    private final Alternatives alternatives;
    private final Conditions conditions;
    private int openChoices;

    Generator(SchemaDocument document, SchemaValidator validator) {
        this.document = document;
        this.validator = validator;
        this.alternatives = new Alternatives(document);
        this.conditions = new Conditions(document, validator);
    }

    SchemaDocument document() {
        return document;
    }

    SchemaValidator validator() {
        return validator;
    }

    Budget budget() {
        return budget;
    }

    /** A value that meets all of the schemas. One that recurs holds only what is required, and can't recur again. */
    Sample sample(List<JsonNode> schemas, Slot slot) {
        Search search = new Search(validator, budget, schemas, slot.taken());
        Outline outline = Outline.of(schemas, document);
        int visits = slot.visits(schemas);
        Slot inner = (visits > 0 ? slot.withoutRoom() : slot).within(schemas);
        boolean isTooDeep = (visits > 1 && slot.hints().isEmpty()) || slot.depth() > MAX_DEPTH || budget.isSpent();
        if (isTooDeep && Types.isNested(outline)) {
            Stream.of(
                            JsonNodeFactory.instance.arrayNode(),
                            JsonNodeFactory.instance.objectNode(),
                            NullNode.getInstance())
                    .forEach(search::consider);
            return search.result();
        }
        List<Outline> tried = new ArrayList<>();
        if (!explore(outline, inner, search, tried)) {
            forceApart(tried, inner, search);
        }
        return search.result();
    }

    private boolean explore(Outline outline, Slot slot, Search search, List<Outline> tried) {
        if (tried.size() == MAX_OUTLINES
                || openChoices == MAX_OPEN_CHOICES
                || !(tried.isEmpty() || !budget.isSpent())) {
            return false;
        }
        budget.spend(UNITS_FOR_AN_OUTLINE + outline.parts().size());
        tried.add(outline);
        if (OwnValues.of(outline, slot, document).anyMatch(search::consider)) {
            return true;
        }
        Optional<Stream<Outline>> options = alternatives.of(outline, slot);
        if (options.isEmpty() && build(outline, slot, search)) {
            return true;
        }
        openChoices++;
        boolean isOver = options.orElseGet(() -> conditions.brokenBy(search.latest(), outline).stream())
                .anyMatch(option -> explore(option, slot.within(option.settled()), search, tried));
        openChoices--;
        return isOver || (options.isPresent() && search.latest().isNull() && build(outline, slot, search));
    }

    private boolean build(Outline outline, Slot slot, Search search) {
        List<JsonType> types = Types.allowed(outline);
        if (types.isEmpty()) {
            return outline.settled().isEmpty() && build(Types.firstDeclared(outline), outline, slot, search);
        }
        if (outline.has("const")
                || outline.all("enum").stream().anyMatch(values -> values.isArray() && !values.isEmpty())) {
            return search.offerAny(OwnValues.listed(outline));
        }
        // Conditions are judged on the likeliest type, before a less likely one is let through.
        return build(types.get(0), outline, slot, search)
                || (conditions.brokenBy(search.latest(), outline).isEmpty()
                        && types.stream().skip(1).anyMatch(type -> build(type, outline, slot, search)));
    }

    private boolean build(JsonType type, Outline outline, Slot slot, Search search) {
        return switch (type) {
            case STRING -> new TextSampler(outline, slot, document, budget).offerTo(search);
            case NUMBER, INTEGER ->
                search.offerAny(NumberSampler.of(outline, slot, type == JsonType.INTEGER)
                        .candidates());
            case BOOLEAN -> search.offerAny(Stream.of(BooleanNode.TRUE, BooleanNode.FALSE));
            case OBJECT -> new ObjectSampler(this, outline, slot).offerTo(search);
            case ARRAY -> new ArraySampler(this, outline, slot).offerTo(search);
            case NULL -> search.offer(NullNode.getInstance());
        };
    }

    /** The last resort for branches that overlap: a property that is there only to break the other branches. */
    private void forceApart(List<Outline> tried, Slot slot, Search search) {
        for (Outline outline : tried) {
            boolean isContested =
                    !outline.rivals().isEmpty() && Types.allowed(outline).contains(JsonType.OBJECT);
            if (isContested && budget.allowsExtras() && new ObjectSampler(this, outline, slot).offerForcedTo(search)) {
                return;
            }
        }
    }
}
