package dev.dashbot.explain;

import dev.dashbot.shape.Shape;
import dev.dashbot.shape.ShapeField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a JSON body holds: its fields, and those of its main list's items. */
final class JsonBody implements Point {
    private static final int MAX_NAMES = 10;

    /** A field that at most one item in so many has is rare, not merely optional. */
    private static final int RARE = 20;

    @Override
    public List<Remark> about(Subject subject) {
        Shape root = subject.shape().orElse(null);
        if (root == null || !subject.isAccepted()) {
            return List.of();
        }
        Optional<ShapeField> list = subject.mainList().filter(found -> Subject.size(found) > 0);
        String outline = Words.sentences(
                outline(subject, new ShapeField("", root, 1)),
                list.map(found -> items(subject, found)).orElse(""),
                root.entries().map(entries -> entries(subject, entries)).orElse(""));
        return outline.isEmpty() ? List.of() : Remark.one("body", outline);
    }

    /** An envelope of one or two members says little, so the object within it is outlined too. */
    private static String outline(Subject subject, ShapeField object) {
        Map<String, Shape> fields = object.shape().fields();
        if (fields.isEmpty() || object.shape().entries().isPresent()) {
            return "";
        }
        Optional<ShapeField> wrapped = object.children().stream()
                .filter(child -> !child.shape().fields().isEmpty())
                .filter(child -> fields.size() == 1 || child.path().matches("data|result"))
                .filter(child -> child.path().split("\\.", -1).length <= 3)
                .findFirst();
        String inner = wrapped.map(child -> outline(subject, child)).orElse("");
        if (fields.size() == 1 && !inner.isEmpty()) {
            return inner;
        }
        List<String> names = fields.entrySet().stream()
                .map(field -> subject.quote(field.getKey()) + size(field.getValue()))
                .toList();
        String owner = object.path().isEmpty() ? "The body" : subject.quote(object.path());
        return Words.sentences(owner + " has " + Words.list(names, MAX_NAMES) + ".", inner);
    }

    private static String size(Shape field) {
        return field.count(Shape.Type.ARRAY) == 0
                ? ""
                : field.items()
                        .map(items -> " (" + Words.count(items.count(), "item") + ")")
                        .orElse(" (empty)");
    }

    private static String items(Subject subject, ShapeField list) {
        Shape items = list.shape().items().orElseThrow();
        String place =
                list.path().isEmpty() ? "" : " in " + subject.quote(list.path().replaceFirst(".*\\.", ""));
        if (items.fields().isEmpty()) {
            List<String> types = new ShapeField("", items, 0)
                    .types().stream().map(type -> type.id() + "s").toList();
            return list.path().isEmpty() ? "The items are " + Words.list(types, 4) + "." : "";
        }
        String noun = switch (subject.format()) {
            case JSON_LINES -> "line";
            case EVENTS -> "event's data";
            default -> "item";
        };
        Shape node = items.fields().get("node");
        return node != null && !node.fields().isEmpty()
                ? members(subject, node, "`node`" + place)
                : members(subject, items, noun + place);
    }

    private static String entries(Subject subject, Shape entries) {
        return Words.sentences(
                "Its keys are data, such as ids or dates.",
                entries.fields().isEmpty() ? "" : members(subject, entries, "value"));
    }

    private static String members(Subject subject, Shape objects, String noun) {
        long total = objects.count(Shape.Type.OBJECT);
        List<String> always = new ArrayList<>();
        List<String> optional = new ArrayList<>();
        List<String> rare = new ArrayList<>();
        objects.fields().forEach((name, field) -> {
            String counted =
                    subject.quote(name) + " (" + Words.number(field.count()) + " of " + Words.number(total) + ")";
            if (objects.isAlwaysThere(name)) {
                always.add(subject.quote(name));
            } else {
                (field.count() * RARE <= total ? rare : optional).add(counted);
            }
        });
        return Words.sentences(
                always.isEmpty()
                        ? ""
                        : (total == 1 ? "The " : "Each ") + noun + " has " + Words.list(always, MAX_NAMES) + ".",
                optional.isEmpty() ? "" : "Only some have " + Words.list(optional, 4) + ".",
                rare.isEmpty() ? "" : "Rare: " + Words.list(rare, 4) + ".");
    }
}
