package dev.dashbot.testgen;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.secret.Masker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a response's schema into an expectation, with its references inlined. Where it is unsure, it asks for less. */
final class Specified {
    private static final int MAX_PARTS = 50;
    private static final int MAX_CHOICES = 50;

    /** Bounds the work on a spec whose schemas all refer to each other. */
    private static final int MAX_VISITS = 5000;

    private final Set<JsonNode> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ApiDocument document;
    private final Masker masker;
    private int visits;

    Specified(ApiDocument document, Masker masker) {
        this.document = document;
        this.masker = masker;
    }

    boolean wasCutShort() {
        return visits > MAX_VISITS;
    }

    /** All of {@code schemas} hold. Below {@code depth} levels, and where a schema recurs, only the type counts. */
    Expectation of(List<JsonNode> schemas, int depth) {
        if (++visits > MAX_VISITS || schemas.isEmpty() || depth < -1) {
            return Expectation.anything();
        }
        JsonNode target = document.follow(schemas.get(0));
        boolean isNew = open.add(target);
        Expectation expectation = ofParts(flatten(schemas), isNew ? depth : Math.min(depth, 0));
        if (isNew) {
            open.remove(target);
        }
        return expectation;
    }

    private Expectation ofParts(List<JsonNode> parts, int depth) {
        List<String> types = types(parts);
        List<Expectation> conditions = new ArrayList<>();
        List<JsonNode> choices = choices(parts);
        if (choices.isEmpty()) {
            conditions.add(Expectation.anyOf(
                    types.stream().map(type -> ofType(type, parts, depth)).toList()));
        } else {
            conditions.add(new Expectation.Valued(Helper.ONE_OF, choices));
        }
        Stream.concat(all(parts, "oneOf"), all(parts, "anyOf"))
                .filter(branches -> depth >= 0 && branches.size() <= MAX_PARTS)
                .forEach(branches -> conditions.add(Expectation.anyOf(branches.valueStream()
                        .map(branch -> of(List.of(branch), depth > 0 ? depth : -1))
                        .toList())));
        Expectation whole = Expectation.allOf(conditions);
        boolean isNullable =
                Stream.concat(all(parts, "nullable"), all(parts, "x-nullable")).anyMatch(JsonNode::asBoolean);
        return isNullable ? Expectation.anyOf(List.of(whole, new Expectation.Plain(Helper.NULL))) : whole;
    }

    private Expectation ofType(String type, List<JsonNode> parts, int depth) {
        return switch (type) {
            case "object" -> depth <= 0 ? new Expectation.Fields(Map.of()) : object(parts, depth);
            case "array" -> sized(list(parts, depth), parts, "Items");
            case "string" -> sized(new Expectation.Plain(Helper.STRING), parts, "Length");
            case "integer" -> bounded(Helper.INTEGER, parts);
            case "number" -> bounded(Helper.NUMBER, parts);
            case "boolean" -> new Expectation.Plain(Helper.BOOLEAN);
            case "null" -> new Expectation.Plain(Helper.NULL);
            default -> Expectation.anything();
        };
    }

    private Expectation list(List<JsonNode> parts, int depth) {
        boolean isOpaque = depth <= 0 || all(parts, "prefixItems").findAny().isPresent();
        return Expectation.around(
                Helper.LIST,
                isOpaque ? Expectation.anything() : of(all(parts, "items").toList(), depth - 1));
    }

    private Expectation object(List<JsonNode> parts, int depth) {
        Set<String> required = new LinkedHashSet<>();
        all(parts, "required").filter(JsonNode::isArray).forEach(names -> required.addAll(SpecNodes.texts(names)));
        Map<String, List<JsonNode>> properties = new LinkedHashMap<>();
        all(parts, "properties")
                .flatMap(JsonNode::propertyStream)
                .forEach(property -> properties
                        .computeIfAbsent(property.getKey(), name -> new ArrayList<>())
                        .add(property.getValue()));
        required.forEach(name -> properties.putIfAbsent(name, List.of()));
        List<JsonNode> others =
                all(parts, "additionalProperties").filter(JsonNode::isObject).toList();
        if (properties.isEmpty()
                && !others.isEmpty()
                && all(parts, "patternProperties").findAny().isEmpty()) {
            return Expectation.around(Helper.MAP, of(others, depth - 1));
        }
        Map<String, Expectation> fields = new LinkedHashMap<>();
        properties.forEach((name, schemas) -> {
            if (all(flatten(schemas), "writeOnly").noneMatch(JsonNode::asBoolean)) {
                Expectation value = of(schemas, depth - 1);
                if (required.contains(name) || !value.equals(Expectation.anything())) {
                    fields.put(name, required.contains(name) ? value : Expectation.around(Helper.OPTIONAL, value));
                }
            }
        });
        return new Expectation.Fields(fields);
    }

    private static Expectation sized(Expectation type, List<JsonNode> parts, String unit) {
        List<Expectation> conditions = new ArrayList<>(List.of(type));
        bound(parts, "min" + unit, Helper.MIN_LENGTH).ifPresent(conditions::add);
        bound(parts, "max" + unit, Helper.MAX_LENGTH).ifPresent(conditions::add);
        return Expectation.allOf(conditions);
    }

    /** Before OpenAPI 3.1, {@code exclusiveMinimum} is a flag on {@code minimum}. */
    private static Expectation bounded(Helper type, List<JsonNode> parts) {
        boolean isAbove = all(parts, "exclusiveMinimum").anyMatch(JsonNode::booleanValue);
        boolean isBelow = all(parts, "exclusiveMaximum").anyMatch(JsonNode::booleanValue);
        List<Expectation> conditions = new ArrayList<>(List.of(new Expectation.Plain(type)));
        bound(parts, "minimum", isAbove ? Helper.ABOVE : Helper.AT_LEAST).ifPresent(conditions::add);
        bound(parts, "maximum", isBelow ? Helper.BELOW : Helper.AT_MOST).ifPresent(conditions::add);
        bound(parts, "exclusiveMinimum", Helper.ABOVE).ifPresent(conditions::add);
        bound(parts, "exclusiveMaximum", Helper.BELOW).ifPresent(conditions::add);
        return Expectation.allOf(conditions);
    }

    private static Optional<Expectation> bound(List<JsonNode> parts, String keyword, Helper helper) {
        return all(parts, keyword)
                .filter(JsonNode::isNumber)
                .findFirst()
                .map(value -> new Expectation.Valued(helper, List.of(value)));
    }

    /** Empty where there are too many to read, or one is structured or a credential. */
    private List<JsonNode> choices(List<JsonNode> parts) {
        List<JsonNode> choices = Stream.concat(
                        all(parts, "const").map(List::of),
                        all(parts, "enum").map(values -> values.valueStream().toList()))
                .findFirst()
                .orElse(List.of());
        boolean isFit = choices.size() <= MAX_CHOICES
                && choices.stream()
                        .allMatch(value -> value.isValueNode()
                                && masker.mask(value.asText()).equals(value.asText()));
        return isFit ? choices : List.of();
    }

    private static List<String> types(List<JsonNode> parts) {
        Optional<List<String>> declared =
                all(parts, "type").map(SpecNodes::texts).findFirst();
        if (declared.isPresent()) {
            return declared.get();
        } else if (parts.stream()
                .anyMatch(
                        part -> part.has("properties") || part.path("required").isArray())) {
            return List.of("object");
        }
        return all(parts, "items").findAny().isPresent() ? List.of("array") : List.of();
    }

    /** The schemas with what they refer to and their {@code allOf}, the nearest first. */
    private List<JsonNode> flatten(List<JsonNode> schemas) {
        List<JsonNode> parts = new ArrayList<>();
        Deque<JsonNode> waiting = new ArrayDeque<>(schemas);
        while (!waiting.isEmpty() && parts.size() < MAX_PARTS) {
            JsonNode part = waiting.remove();
            if (part.isObject()) {
                parts.add(part);
                waiting.add(document.target(part));
                part.path("allOf").valueStream().limit(MAX_PARTS).forEach(waiting::add);
            }
        }
        return parts;
    }

    private static Stream<JsonNode> all(List<JsonNode> parts, String keyword) {
        return parts.stream().filter(part -> part.has(keyword)).map(part -> part.get(keyword));
    }
}
