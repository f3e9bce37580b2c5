package dev.dashbot.testgen;

import dev.dashbot.secret.Masker;
import dev.dashbot.shape.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns what one body happened to hold into what any body of its kind can be expected to hold. */
final class Observed {
    private static final Pattern ID_NAME = Pattern.compile("(?i:_?ids?|.*[_-]ids?)|.*[a-z\\d](?:Id|ID)s?");

    private final Masker masker;

    Observed(Masker masker) {
        this.masker = masker;
    }

    /** {@code shapes} all stood at one place, under {@code name}. Below {@code depth} levels, only the type counts. */
    Expectation of(List<Shape> shapes, String name, int depth) {
        Set<Shape.Type> types = new TreeSet<>();
        shapes.forEach(shape -> types.addAll(shape.types()));
        if (types.equals(Set.of(Shape.Type.NULL))) {
            return Expectation.anything();
        }
        boolean isWhole = ID_NAME.matcher(name).matches() && !types.contains(Shape.Type.NUMBER);
        return Expectation.anyOf(types.stream()
                .map(type -> switch (type) {
                    case OBJECT -> object(shapes, name, depth);
                    case ARRAY -> Expectation.around(Helper.LIST, element(parts(shapes, Shape::items), name, depth));
                    case STRING -> new Expectation.Plain(Helper.STRING);
                    case INTEGER, NUMBER -> new Expectation.Plain(isWhole ? Helper.INTEGER : Helper.NUMBER);
                    case BOOLEAN -> new Expectation.Plain(Helper.BOOLEAN);
                    case NULL -> new Expectation.Plain(Helper.NULL);
                })
                .toList());
    }

    private Expectation element(List<Shape> shapes, String name, int depth) {
        return depth <= 0 ? Expectation.anything() : of(shapes, name, depth - 1);
    }

    private Expectation object(List<Shape> shapes, String name, int depth) {
        if (depth <= 0) {
            return new Expectation.Fields(Map.of());
        }
        Map<String, List<Shape>> members = new LinkedHashMap<>();
        shapes.forEach(shape -> shape.fields()
                .forEach((key, member) -> members.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(member)));
        List<Shape> entries = parts(shapes, Shape::entries);
        if (MapLike.is(name, members, !entries.isEmpty())) {
            List<Shape> values = Stream.concat(members.values().stream().flatMap(List::stream), entries.stream())
                    .toList();
            return MapLike.isFreeForm(name) || Observed.typesOf(values) > 1
                    ? new Expectation.Fields(Map.of())
                    : Expectation.around(Helper.MAP, element(values, "", depth));
        }
        Map<String, Expectation> fields = new LinkedHashMap<>();
        members.forEach((key, member) -> {
            if (!MapLike.isDataKey(key) && masker.mask(key).equals(key)) {
                boolean isAlwaysThere = shapes.stream()
                        .allMatch(shape -> shape.count(Shape.Type.OBJECT) == 0 || shape.isAlwaysThere(key));
                Expectation value = of(member, key, depth - 1);
                if (isAlwaysThere || !value.equals(Expectation.anything())) {
                    fields.put(key, isAlwaysThere ? value : Expectation.around(Helper.OPTIONAL, value));
                }
            }
        });
        return new Expectation.Fields(fields);
    }

    /** How many kinds of value there are, null apart. */
    static long typesOf(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape.types().stream())
                .filter(type -> type != Shape.Type.NULL)
                .map(type -> type == Shape.Type.INTEGER ? Shape.Type.NUMBER : type)
                .distinct()
                .count();
    }

    private static List<Shape> parts(List<Shape> shapes, Function<Shape, Optional<Shape>> part) {
        return shapes.stream().flatMap(shape -> part.apply(shape).stream()).toList();
    }
}
