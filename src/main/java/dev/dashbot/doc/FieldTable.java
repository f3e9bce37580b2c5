package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.contract.Contract;
import dev.dashbot.contract.SpecField;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.shape.Shape;
import dev.dashbot.shape.ShapeField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A body's fields, each after its parent: those that a real body has, joined with those that the spec declares. */
final class FieldTable {
    private static final int MAX_FIELDS = 150;

    private final Map<String, ShapeField> seen = new LinkedHashMap<>();
    private final Map<String, SpecField> declared = new LinkedHashMap<>();
    private final Map<String, String> examples = new HashMap<>();
    private final Direction direction;
    private final Quoter quoter;

    FieldTable(Direction direction, Quoter quoter) {
        this.direction = direction;
        this.quoter = quoter;
    }

    /** The spec's description, then its rules. */
    static String description(SpecField field, Quoter quoter) {
        String rules =
                String.join("; ", field.rules(value -> value.isEmpty() ? "empty" : quoter.value(field.name(), value)));
        String text = quoter.line(field.description());
        if (rules.isEmpty()) {
            return text;
        }
        String joint = text.isEmpty() ? "" : text.matches(".*[.!?…]") ? " " : ". ";
        return text + joint + Texts.capitalised(rules) + ".";
    }

    void addSeen(Shape shape) {
        ShapeField.below(shape, 2 * MAX_FIELDS).stream()
                .filter(field -> !field.isItem())
                .forEach(field -> seen.put(field.path(), field));
    }

    /** {@code masked} is the shape of a body that was masked as a whole, where each value had its surroundings. */
    void addExamples(Shape masked) {
        for (ShapeField field : ShapeField.below(masked, 2 * MAX_FIELDS)) {
            field.shape().examples().stream()
                    .filter(example -> !example.isEmpty())
                    .findFirst()
                    .ifPresent(example -> examples.putIfAbsent(field.path().replaceFirst("(?:\\[])+$", ""), example));
        }
    }

    void addDeclared(Contract contract, JsonNode schema) {
        SpecField.below(contract, schema, direction, MAX_FIELDS + 1)
                .forEach(field -> declared.put(field.path(), field));
    }

    /** Empty with no fields. */
    String toMarkdown() {
        List<String> all = Stream.concat(seen.keySet().stream(), declared.keySet().stream())
                .distinct()
                .toList();
        List<String> paths = all.stream().limit(MAX_FIELDS).toList();
        Map<String, List<String>> children = paths.stream().collect(Collectors.groupingBy(path -> parent(path, paths)));
        boolean isList = !paths.isEmpty() && paths.stream().allMatch(path -> path.startsWith("[]."));
        Table table = new Table(
                "Field", "Type", direction == Direction.REQUEST ? "Required" : "Optional", "Example", "Description");
        addRows(table, children, "", isList ? "[].".length() : 0);
        return Markdown.paragraphs(
                isList ? "The body is a list. Its items have these fields:" : "",
                table.toMarkdown(),
                all.size() > MAX_FIELDS ? "Only the outermost " + MAX_FIELDS + " fields are listed." : "");
    }

    private void addRows(Table table, Map<String, List<String>> children, String parent, int prefixLength) {
        for (String path : children.getOrDefault(parent, List.of())) {
            Optional<SpecField> spec = Optional.ofNullable(declared.get(path));
            Optional<ShapeField> real = Optional.ofNullable(seen.get(path));
            boolean isOptional = real.filter(ShapeField::isOptional).isPresent()
                    || spec.filter(field -> !field.isRequired()).isPresent();
            boolean isMarked = direction == Direction.REQUEST
                    ? spec.filter(SpecField::isRequired).isPresent()
                    : isOptional;
            String example =
                    examples.getOrDefault(path, spec.map(SpecField::example).orElse(""));
            table.add(
                    quoter.code(path.substring(prefixLength)),
                    spec.filter(field -> !field.type().equals("any") || real.isEmpty())
                            .map(field -> quoter.line(field.type()))
                            .orElseGet(() -> type(real.orElseThrow())),
                    isMarked ? "yes" : "",
                    quoter.value(path.substring(path.lastIndexOf('.') + 1), example),
                    spec.map(field -> description(field, quoter)).orElse(""));
            if (!path.isEmpty()) {
                addRows(table, children, path, prefixLength);
            }
        }
    }

    private static String type(ShapeField field) {
        String items = field.shape()
                .items()
                .map(shape -> new ShapeField("", shape, 0)
                        .types().stream().map(Shape.Type::id).collect(joining(" or ", " of ", "")))
                .orElse("");
        return field.types().stream()
                .map(type -> type.id() + (type == Shape.Type.ARRAY ? items : ""))
                .collect(joining(" or "));
    }

    /** The nearest listed field that it lies within; empty for none. A key may hold dots itself. */
    private static String parent(String path, List<String> paths) {
        String parent = path;
        do {
            parent = parent.substring(0, Math.max(0, parent.lastIndexOf('.'))).replaceFirst("(?:\\[])+$", "");
        } while (!parent.isEmpty() && !paths.contains(parent));
        return parent;
    }
}
