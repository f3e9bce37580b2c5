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
    private final Budget budget;
    private final Alternatives alternatives;
    private final Conditions conditions;
    private int openChoices;

    Generator(SchemaDocument document, SchemaValidator validator) {
        this.document = document;
        this.validator = validator;
        this.budget = new Budget(validator);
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
        boolean isOver = explore(outline, inner, search, tried)
                || tried.stream().anyMatch(each -> forceApart(each, inner, search))
                || tried.stream().anyMatch(each -> buildOtherTypes(each, inner, search));
        if (!isOver && !search.hasCandidate()) {
            build(Types.firstDeclared(outline), outline, inner, search);
        }
        Sample sample = search.result();
        return sample.isValid() ? sample : nearestMiss(sample, outline, slot);
    }

    /** Where no object can meet the schema, the schema is likelier to be wrong than its example. */
    private Sample nearestMiss(Sample miss, Outline outline, Slot slot) {
        return OwnValues.whole(outline, slot, document).stream()
                .filter(example -> example.isObject() && miss.value().isObject())
                .findFirst()
                .map(example -> new Sample(example, false))
                .orElse(miss);
    }

    /** Depth first through the choices, with the likeliest type for each. Says whether the search is over. */
    private boolean explore(Outline outline, Slot slot, Search search, List<Outline> tried) {
        int allowed = budget.isSpent() ? 1 : MAX_OUTLINES;
        if (tried.size() >= allowed || openChoices == MAX_OPEN_CHOICES) {
            return false;
        }
        budget.spend(UNITS_FOR_AN_OUTLINE + outline.parts().size());
        tried.add(outline);
        if (OwnValues.of(outline, slot, document).anyMatch(search::consider)) {
            return true;
        }
        Optional<Stream<Outline>> options = alternatives.of(outline, slot);
        if (options.isEmpty() && buildLikeliestType(outline, slot, search)) {
            return true;
        }
        openChoices++;
        boolean isOver = options.orElseGet(() -> conditions.brokenBy(search.latest(), outline).stream())
                .anyMatch(option -> explore(option, slot.within(option.settled()), search, tried));
        openChoices--;
        return isOver;
    }

    private boolean buildLikeliestType(Outline outline, Slot slot, Search search) {
        if (OwnValues.areListed(outline)) {
            return search.offerAny(OwnValues.listed(outline));
        }
        return Types.allowed(outline).stream().limit(1).anyMatch(type -> build(type, outline, slot, search));
    }

    private boolean buildOtherTypes(Outline outline, Slot slot, Search search) {
        return !OwnValues.areListed(outline)
                && !budget.isSpent()
                && Types.allowed(outline).stream().skip(1).anyMatch(type -> build(type, outline, slot, search));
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

    /** For branches that overlap: tries a property that is there only to break the other branches. */
    private boolean forceApart(Outline outline, Slot slot, Search search) {
        return !outline.rivals().isEmpty()
                && budget.allowsExtras()
                && Types.allowed(outline).indexOf(JsonType.OBJECT) == 0
                && new ObjectSampler(this, outline, slot).offerForcedTo(search);
    }
}
