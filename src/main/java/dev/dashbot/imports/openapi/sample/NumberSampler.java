package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.dashbot.imports.openapi.sample.schema.Bound;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes numbers: a plausible one, else round ones within the bounds. */
record NumberSampler(
        List<Bound> bounds, Optional<BigDecimal> step, BigDecimal plausible, List<Bound> rivalBounds, int skipped) {
    private static final int NEIGHBOURS = 12;

    static NumberSampler of(Outline outline, Slot slot, boolean isInteger) {
        List<Bound> bounds = outline.parts().stream()
                .flatMap(part -> Bound.of(part).stream())
                .toList();
        Stream<BigDecimal> steps = outline.all("multipleOf").stream().flatMap(step -> JsonValues.number(step).stream());
        Optional<BigDecimal> step = Stream.concat(steps, isInteger ? Stream.of(BigDecimal.ONE) : Stream.empty())
                .filter(each -> each.signum() > 0)
                .reduce(NumberSampler::commonMultiple);
        List<Bound> rivalBounds = outline.rivals().stream()
                .flatMap(rival ->
                        Stream.concat(Stream.of(rival), rival.path("allOf").valueStream()))
                .flatMap(rival -> Bound.of(rival).stream())
                .toList();
        return new NumberSampler(
                bounds,
                step,
                Vocabulary.number(slot.name()),
                rivalBounds,
                slot.taken().size());
    }

    /** Those within the bounds come first; the last is there as the nearest miss. */
    Stream<JsonNode> candidates() {
        List<BigDecimal> starts = new ArrayList<>(List.of(plausible));
        bounds.stream().sorted(Comparator.comparing(Bound::isUpper)).forEach(bound -> starts.add(bound.end()));
        rivalBounds.forEach(bound -> starts.add(bound.end()));
        Stream<BigDecimal> numbers = Stream.of(true, false)
                .flatMap(isExact -> units().stream()
                        .flatMap(unit -> starts.stream().flatMap(start -> around(start, unit)))
                        .filter(number -> isExactInBinary(number) == isExact))
                .filter(number -> bounds.stream().allMatch(bound -> bound.includes(number)));
        return Stream.concat(numbers, Stream.of(plausible)).map(NumberSampler::node);
    }

    /** The spacings to try, from the roundest to one that fits between the closest bounds. */
    private List<BigDecimal> units() {
        if (step.isPresent()) {
            return List.of(step.get());
        }
        int finest =
                bounds.stream().mapToInt(bound -> bound.end().scale()).max().orElse(0);
        int extra = Integer.toString(skipped).length();
        return IntStream.of(plausible.scale(), 1, Math.max(0, finest) + extra + 1)
                .mapToObj(BigDecimal.ONE::movePointLeft)
                .toList();
    }

    private Stream<BigDecimal> around(BigDecimal start, BigDecimal unit) {
        BigDecimal nearest = start.divide(unit, 0, RoundingMode.HALF_UP);
        IntStream distances = IntStream.concat(IntStream.of(skipped), IntStream.rangeClosed(0, skipped + NEIGHBOURS));
        return distances
                .flatMap(distance -> IntStream.of(distance, -distance))
                .mapToObj(offset -> nearest.add(BigDecimal.valueOf(offset)).multiply(unit));
    }

    /** Many servers divide doubles, and so refuse 0.07 as a multiple of 0.01. */
    private boolean isExactInBinary(BigDecimal number) {
        return step.map(unit -> number.doubleValue() / unit.doubleValue() % 1 == 0)
                .orElse(true);
    }

    private static BigDecimal commonMultiple(BigDecimal first, BigDecimal second) {
        int scale = Math.max(first.scale(), second.scale());
        BigInteger left = first.setScale(scale).unscaledValue();
        BigInteger right = second.setScale(scale).unscaledValue();
        return new BigDecimal(left.divide(left.gcd(right)).multiply(right), scale);
    }

    /** The kind of node that parsing the number would give. */
    private static JsonNode node(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        if (plain.scale() > 0) {
            return DecimalNode.valueOf(plain);
        }
        BigInteger whole = plain.toBigInteger();
        if (whole.bitLength() < Integer.SIZE) {
            return IntNode.valueOf(whole.intValue());
        }
        return whole.bitLength() < Long.SIZE ? LongNode.valueOf(whole.longValue()) : BigIntegerNode.valueOf(whole);
    }
}
