package dev.dashbot.explain;

import dev.dashbot.shape.Format;
import dev.dashbot.shape.Shape;
import dev.dashbot.shape.ShapeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What would trip a client that reads the JSON: mixed types, a null now and then, integers beyond a double, a wrong label. */
final class Irregularities implements Point {
    private static final int MAX_NAMED = 3;

    /** The bits of an integer that a double holds exactly. */
    private static final int EXACT_BITS = 53;

    @Override
    public List<Remark> about(Subject subject) {
        if (!subject.isAccepted()) {
            return List.of();
        }
        List<String> mixed = new ArrayList<>();
        List<String> nullable = new ArrayList<>();
        List<String> huge = new ArrayList<>();
        for (ShapeField field : subject.fields()) {
            long nulls = field.shape().count(Shape.Type.NULL);
            List<Shape.Type> types = field.types().stream()
                    .filter(type -> type != Shape.Type.NULL)
                    .toList();
            if (types.size() > 1 && mixed.size() < MAX_NAMED) {
                mixed.add(subject.field(field.path()) + " mixes "
                        + Words.list(
                                types.stream()
                                        .map(type -> counted(field.shape(), type))
                                        .toList(),
                                4) + ".");
            } else if (nulls > 0 && !types.isEmpty()) {
                nullable.add(subject.field(field.path()));
            }
            if (types.equals(List.of(Shape.Type.INTEGER))
                    && field.shape().examples().stream().anyMatch(Irregularities::isHuge)) {
                huge.add(subject.field(field.path()));
            }
        }
        String message = Words.sentences(
                String.join(" ", mixed),
                nullable.isEmpty() ? "" : Words.list(nullable, MAX_NAMED) + " can be null.",
                huge.isEmpty() ? "" : "JavaScript's numbers would round " + Words.list(huge, MAX_NAMED) + ".",
                label(subject));
        return message.isEmpty() ? List.of() : Remark.one("body_irregular", message);
    }

    private static String counted(Shape shape, Shape.Type type) {
        return Words.count(
                shape.count(type) + (type == Shape.Type.NUMBER ? shape.count(Shape.Type.INTEGER) : 0), type.id());
    }

    private static boolean isHuge(String digits) {
        return new BigInteger(digits).abs().bitLength() > EXACT_BITS;
    }

    private static String label(Subject subject) {
        String type = subject.mediaType();
        if (subject.format() != Format.JSON || subject.shape().isEmpty() || type.contains("json")) {
            return "";
        }
        return "The body is JSON, but "
                + (type.isEmpty() ? "has no Content-Type" : "is labelled " + subject.quote(type))
                + ", so a client may not parse it by itself.";
    }
}
