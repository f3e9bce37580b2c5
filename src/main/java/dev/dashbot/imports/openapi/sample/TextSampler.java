package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.imports.openapi.sample.pattern.EcmaPattern;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes text: what suits the format or the name, else what the patterns spell. */
record TextSampler(Outline outline, Slot slot, SchemaDocument document, Budget budget) {
    /** More would be of no use to read, so a schema that asks for more gets an invalid sample. */
    private static final int MAX_LENGTH = 10_000;

    private static final int ATTEMPTS = 48;
    private static final int UNITS_FOR_AN_ATTEMPT = 10;

    boolean offerTo(Search search) {
        List<EcmaPattern> patterns = outline.all("pattern").stream()
                .filter(JsonNode::isTextual)
                .flatMap(source -> document.pattern(source.asText()).stream())
                .toList();
        List<EcmaPattern> legacy = patterns.stream()
                .flatMap(pattern -> pattern.legacyReading().stream())
                .toList();
        // Servers differ in how they read a Unicode property, so text that matches both ways is best.
        Stream<String> portable = legacy.isEmpty()
                ? Stream.empty()
                : candidates(legacy).filter(text -> legacy.stream().allMatch(pattern -> pattern.matches(text)));
        return portable.map(TextNode::valueOf).anyMatch(search::consider)
                || search.offerAny(candidates(patterns).map(TextNode::valueOf))
                || search.offerAny(lastResorts().map(TextNode::valueOf));
    }

    private Stream<String> candidates(List<EcmaPattern> patterns) {
        List<String> plausible = plausible();
        Stream<String> fitting = plausible.stream().filter(text -> text.length() >= least() && text.length() <= most());
        String first = plausible.get(0);
        Stream<String> varied = IntStream.concat(
                        IntStream.of(slot.taken().size()),
                        IntStream.range(0, slot.taken().size() + 3))
                .mapToObj(variant -> Variants.of(first, variant, least(), most()));
        boolean isGeneric = first.equals(Vocabulary.ANY_TEXT) || !patterns.isEmpty();
        return Stream.of(
                        fitting.limit(isGeneric || slot.taken().isEmpty() ? Long.MAX_VALUE : 1),
                        varied,
                        spelled(patterns))
                .flatMap(Function.identity());
    }

    private List<String> plausible() {
        List<String> texts = new ArrayList<>();
        Outline.joined(outline.all("format"), outline.all("contentEncoding"))
                .forEach(format -> texts.addAll(Vocabulary.ofFormat(format.asText())));
        texts.addAll(Vocabulary.ofName(slot.name()));
        texts.add(Vocabulary.ANY_TEXT);
        return texts;
    }

    private Stream<String> spelled(List<EcmaPattern> patterns) {
        int skipped = slot.taken().size();
        return IntStream.range(skipped, skipped + (patterns.isEmpty() ? 0 : ATTEMPTS))
                .takeWhile(attempt -> !budget.isSpent())
                .boxed()
                .flatMap(attempt -> patterns.stream().flatMap(pattern -> spell(pattern, attempt)));
    }

    private Stream<String> spell(EcmaPattern pattern, int attempt) {
        budget.spend(UNITS_FOR_AN_ATTEMPT);
        return pattern.spell(least(), most(), attempt).stream();
    }

    /** Texts unlike the others, for a schema that says what it doesn't take. */
    private Stream<String> lastResorts() {
        return Stream.of("1", "X", "-", "x".repeat(Math.min(most(), 300)), "");
    }

    private int least() {
        return Math.min(most(), Math.max(1, outline.least("minLength")));
    }

    private int most() {
        return Math.min(MAX_LENGTH, outline.most("maxLength"));
    }
}
