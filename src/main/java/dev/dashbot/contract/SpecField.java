package dev.dashbot.contract;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.shape.Census;
import dev.dashbot.shape.ShapeField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A parameter, or a field of a body, as the spec describes it. Its path is such as {@code items[].id}. Nothing is masked. */
public record SpecField(String path, ValueShape shape, boolean isRequired, String description) {
    private static final int MAX_CHOICES = 12;
    private static final List<String> BOUNDS =
            List.of("minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems", "pattern", "default");

    /** A field, with the names of the schemas that it lies within. */
    private record Visit(SpecField field, List<String> within) {}

    public static SpecField of(Contract contract, Parameter parameter) {
        ValueShape shape = contract.shape(parameter.schema());
        String own = contract.document().text(parameter.node().path("description"));
        return new SpecField(parameter.name(), shape, parameter.required(), own.isEmpty() ? descriptionOf(shape) : own);
    }

    /** Up to {@code limit} fields of a schema, the outer ones first. A schema within itself is not entered again. */
    public static List<SpecField> below(Contract contract, JsonNode schema, Direction direction, int limit) {
        String excluded = direction == Direction.REQUEST ? "readOnly" : "writeOnly";
        List<SpecField> found = new ArrayList<>();
        Deque<Visit> open = new ArrayDeque<>();
        open.add(new Visit(new SpecField("", contract.shape(schema), true, ""), List.of()));
        while (!open.isEmpty() && found.size() < limit) {
            Visit visit = open.remove();
            SpecField field = visit.field();
            if (!field.path().isEmpty() && !field.path().endsWith("[]")) {
                found.add(field);
            }
            String name = field.shape().name();
            if ((name.isEmpty() || !visit.within().contains(name))
                    && visit.within().size() < Census.MAX_DEPTH) {
                List<String> within =
                        Stream.concat(visit.within().stream(), Stream.of(name)).toList();
                field.children(contract).stream()
                        .filter(child -> !child.shape().get(excluded).asBoolean())
                        .forEach(child -> open.add(new Visit(child, within)));
            }
        }
        return found;
    }

    public SpecField at(String otherPath) {
        return new SpecField(otherPath, shape, isRequired, description);
    }

    /** Its path's last key. */
    public String name() {
        return path.substring(path.lastIndexOf('.') + 1).split(" in ", -1)[0];
    }

    /** Such as "string (email)" or "array of integer". */
    public String type() {
        String type = shape.type().isEmpty() ? "any" : shape.type();
        String format = shape.get("format").asText();
        String items = type.equals("array") ? shape.items().type() : "";
        boolean isNullable = shape.get("nullable").asBoolean()
                || shape.get("type").valueStream().anyMatch(one -> one.asText().equals("null"));
        return type
                + (items.isEmpty() ? "" : " of " + items)
                + (format.isEmpty() ? "" : " (" + format + ")")
                + (isNullable ? " or null" : "");
    }

    /** What a value must keep to, such as "maximum 100". {@code show} words a value from the spec. */
    public List<String> rules(UnaryOperator<String> show) {
        List<String> rules = new ArrayList<>();
        JsonNode choices = (shape.type().equals("array") ? shape.items() : shape).get("enum");
        if (!choices.isEmpty()) {
            rules.add(
                    "one of " + Texts.some(choices.valueStream().toList(), MAX_CHOICES, one -> show.apply(plain(one))));
        }
        BOUNDS.stream()
                .filter(keyword -> !shape.get(keyword).isMissingNode())
                .forEach(keyword -> rules.add(keyword + " " + show.apply(plain(shape.get(keyword)))));
        if (shape.get("deprecated").asBoolean()) {
            rules.add("deprecated");
        }
        return rules;
    }

    /** The spec's example, where it is a plain value; else empty. */
    public String example() {
        JsonNode example =
                shape.get("example").isMissingNode() ? shape.get("examples").path(0) : shape.get("example");
        return example.asText("");
    }

    /** Its own properties, then those of its alternatives, none of which is certain. */
    private List<SpecField> children(Contract contract) {
        if (shape.type().equals("array")) {
            return List.of(new SpecField(path + "[]", shape.items(), true, ""));
        }
        Map<String, ValueShape> properties = new LinkedHashMap<>(shape.properties());
        Stream.of("oneOf", "anyOf")
                .flatMap(keyword -> shape.get(keyword).valueStream().limit(MAX_CHOICES))
                .forEach(branch -> contract.shape(branch).properties().forEach(properties::putIfAbsent));
        if (shape.get("additionalProperties").isObject()
                && !shape.get("additionalProperties").isEmpty()) {
            properties.put("*", contract.shape(shape.get("additionalProperties")));
        }
        Set<String> required = shape.required();
        return properties.entrySet().stream()
                .map(property -> new SpecField(
                        ShapeField.join(path, property.getKey()),
                        property.getValue(),
                        required.contains(property.getKey()),
                        descriptionOf(property.getValue())))
                .toList();
    }

    private static String descriptionOf(ValueShape shape) {
        return shape.get("description").asText();
    }

    private static String plain(JsonNode value) {
        return value.isTextual() ? value.asText() : value.toString();
    }
}
