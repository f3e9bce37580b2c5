package dev.dashbot.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One place in a {@link Shape}, under its path, such as {@code items[].id}. The path is not masked.
 *
 * @param chances how many objects could have had the field; for a list's items or a map's entries, their number
 */
public record ShapeField(String path, Shape shape, long chances) {
    /** Up to {@code limit} places below the root, the outer ones first. */
    public static List<ShapeField> below(Shape root, int limit) {
        List<ShapeField> found = new ArrayList<>(new ShapeField("", root, 1).children());
        for (int index = 0; index < found.size() && found.size() < limit; index++) {
            found.addAll(found.get(index).children());
        }
        return found.subList(0, Math.min(limit, found.size()));
    }

    public static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public boolean isOptional() {
        return shape.count() < chances;
    }

    public boolean isItem() {
        return path.endsWith("[]");
    }

    /** The types of its values, the most frequent first. Integers among other numbers count as numbers. */
    public List<Shape.Type> types() {
        return shape.types().stream()
                .filter(type -> type != Shape.Type.INTEGER || !shape.types().contains(Shape.Type.NUMBER))
                .sorted(Comparator.comparingLong(type -> type == Shape.Type.NULL ? 0 : -shape.count(type)))
                .toList();
    }

    public List<ShapeField> children() {
        List<ShapeField> children = new ArrayList<>();
        shape.fields()
                .forEach((key, field) ->
                        children.add(new ShapeField(join(path, key), field, shape.count(Shape.Type.OBJECT))));
        shape.entries().ifPresent(entries -> children.add(new ShapeField(join(path, "*"), entries, entries.count())));
        shape.items().ifPresent(items -> children.add(new ShapeField(path + "[]", items, items.count())));
        return children;
    }
}
