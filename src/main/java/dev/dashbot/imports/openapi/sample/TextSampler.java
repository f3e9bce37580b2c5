package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.imports.openapi.sample.pattern.EcmaPattern;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes text: what suits the format or the name, else what the patterns spell. */
record TextSampler(Outline outline, Slot slot, SchemaDocument document, Budget budget) {
    /** More would be of no use to read, so a schema that asks for more gets an invalid sample. */
    private static final int MAX_LENGTH = 10_000;

    private static final Pattern JAVASCRIPT_LITERAL = Pattern.compile("/(\\^.*)/[a-z]*");
    private static final int ATTEMPTS = 48;
    private static final int UNITS_FOR_AN_ATTEMPT = 10;

    boolean offerTo(Search search) {
        List<EcmaPattern> patterns = outline.all("pattern").stream()
                .filter(JsonNode::isTextual)
                .flatMap(source -> document.pattern(withoutSlashes(source.asText())).stream())
                .toList();
        List<EcmaPattern> legacy = patterns.stream()
                .flatMap(pattern -> pattern.legacyReading().stream())
                .toList();
        // Servers differ in how they read a Unicode property, so text that matches both ways is best.
        return (!legacy.isEmpty() && matching(legacy).anyMatch(search::consider))
                || search.offerAny(matching(patterns))
                || search.offerAny(lastResorts().map(TextNode::valueOf));
    }

    private Stream<TextNode> matching(List<EcmaPattern> patterns) {
        List<String> plausible = plausible();
        String first = plausible.get(0);
        int taken = slot.taken().size();
        Stream<String> varied = IntStream.concat(IntStream.of(taken), IntStream.rangeClosed(0, taken + 2))
                .mapToObj(variant -> Variants.of(first, variant, least(), most()));
        Stream<String> forPatterns = patterns.isEmpty()
                ? Stream.empty()
                : Stream.concat(Vocabulary.oftenPatterned().filter(this::fits), spelled(patterns));
        Stream<String> fitting =
                plausible.stream().limit(taken == 0 ? plausible.size() : 1).filter(this::fits);
        return Stream.concat(Stream.concat(fitting, varied), forPatterns)
                .filter(text -> patterns.stream().allMatch(pattern -> pattern.matches(text)))
                .map(TextNode::valueOf);
    }

    /** Nothing matches a pattern written as {@code /^…$/i}, so the nearest miss is what its author meant. */
    private static String withoutSlashes(String source) {
        Matcher literal = JAVASCRIPT_LITERAL.matcher(source);
        return literal.matches() ? literal.group(1) : source;
    }

    private boolean fits(String text) {
        return text.length() >= least() && text.length() <= most();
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
        return IntStream.range(skipped, skipped + ATTEMPTS)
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
        return Stream.of(plausible().get(0), "1", "X", "-", "x".repeat(Math.min(most(), 300)), "");
    }

    private int least() {
        return Math.min(most(), Math.max(1, outline.least("minLength")));
    }

    private int most() {
        return Math.min(MAX_LENGTH, outline.most("maxLength"));
    }
}
