package dev.dashbot.testgen.check;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Alters a response's body: first what the script names, then everything at once. */
final class BodyAlterations {
    /** The label of the alteration that only makes a large body small, which all others build on. */
    static final String SHORTENED = "with the long lists cut short";

    private static final int MAX_NAMED = 8;
    private static final int MAX_LITERALS = 3;
    private static final int MAX_NEW_FIELDS = 60;
    private static final int MAX_ADDED = 20_000;
    private static final int GROWN_LENGTH = 2000;

    private final List<Alteration> alterations = new ArrayList<>();
    private final AlterableResponse stored;
    private final Mentions mentions;

    private BodyAlterations(AlterableResponse stored, Mentions mentions) {
        this.stored = stored;
        this.mentions = mentions;
    }

    static List<Alteration> of(AlterableResponse stored, Mentions mentions) {
        BodyAlterations body = new BodyAlterations(stored, mentions);
        String text = stored.text().get();
        SmallTree.of(text).ifPresent(tree -> body.addForJson(tree, SmallTree.isCut(text)));
        body.addForText(text.substring(0, Math.min(text.length(), SmallTree.MAX_WHOLE_LENGTH)));
        return body.alterations;
    }

    private void addForJson(JsonNode tree, boolean isCut) {
        if (isCut) {
            add(SHORTENED, () -> tree);
        }
        List<String> named = mentions.words().stream()
                .filter(word -> tree.findValue(word) != null)
                .limit(MAX_NAMED)
                .toList();
        named.forEach(name -> add("without the field " + name, () -> objects(tree, object -> object.remove(name))));
        add("with other values", () -> leaves(tree, BodyAlterations::changed));
        add("with values of other types", () -> leaves(tree, BodyAlterations::retyped));
        add("with empty lists", () -> lists(tree, ArrayNode::removeAll));
        add("with empty texts and negative numbers", () -> leaves(tree, leaf -> extreme(leaf, "", -1e15)));
        add("with long texts and huge numbers", () -> leaves(tree, leaf -> extreme(leaf, "x".repeat(300), 1e15)));
        add("with null values", () -> leaves(tree, leaf -> NullNode.instance));
        add("with items repeated and out of order", () -> lists(tree, BodyAlterations::disorder));
        add("with much longer lists", () -> lists(tree, BodyAlterations::grow));
        add("with more fields", () -> objects(tree, this::addNamedFields));
        named.forEach(name ->
                add("with another type for " + name, () -> objects(tree, object -> retype(object, name))));
        literals().forEach(literal -> add("with a value that it names", () -> leaves(tree, leaf -> literal)));
        add("with a body of another type", () -> tree.isArray() ? Json.object() : Json.array());
        add("with a body of null", () -> NullNode.instance);
    }

    private void addForText(String text) {
        String named =
                mentions.texts().stream().map(word -> word + " <" + word + ">").collect(joining(" "));
        addText("with an empty body", "");
        addText("with another body", "altered");
        addText("with more text in the body", text + " " + named + " <Fault> " + String.join(" ", mentions.words()));
    }

    private Stream<JsonNode> literals() {
        return Stream.concat(
                mentions.texts().stream().limit(MAX_LITERALS).map(Json::tree),
                mentions.numbers().stream().limit(MAX_LITERALS).flatMap(number -> Json.parse(number).stream()));
    }

    /** For a test that something is absent. */
    private void addNamedFields(ObjectNode object) {
        JsonNode filled = object.arrayNode().add(Json.object().put("message", "altered"));
        mentions.words().stream().limit(MAX_NEW_FIELDS).forEach(word -> object.putIfAbsent(word, filled));
    }

    private static void retype(ObjectNode object, String name) {
        if (object.has(name)) {
            object.set(name, retyped(object.get(name)));
        }
    }

    private static JsonNode retyped(JsonNode value) {
        return value.isTextual() || value.isArray() ? Json.tree(7) : TextNode.valueOf("altered");
    }

    private static JsonNode changed(JsonNode leaf) {
        if (leaf.isNumber()) {
            return Json.tree(leaf.doubleValue() + 1.5);
        }
        return leaf.isBoolean() ? Json.tree(!leaf.booleanValue()) : TextNode.valueOf("~ altered ~");
    }

    private static JsonNode extreme(JsonNode leaf, String text, double number) {
        return leaf.isTextual() ? TextNode.valueOf(text) : leaf.isNumber() ? Json.tree(number) : leaf;
    }

    private static void disorder(ArrayNode list) {
        if (!list.isEmpty()) {
            list.insert(0, list.get(list.size() - 1));
        } else {
            list.add("altered");
        }
    }

    /** The new items are numbers, which keeps the body small however its lists nest. */
    private static void grow(ArrayNode list) {
        IntStream.range(0, GROWN_LENGTH).forEach(list::add);
    }

    private void add(String label, Supplier<JsonNode> tree) {
        alterations.add(new Alteration(label, () -> stored.withBody(Json.write(tree.get()))));
    }

    private void addText(String label, String text) {
        alterations.add(new Alteration(label, () -> stored.withBody(text)));
    }

    private static JsonNode leaves(JsonNode tree, UnaryOperator<JsonNode> change) {
        return rebuilt(tree, node -> node.isContainerNode() ? node : change.apply(node));
    }

    private static JsonNode objects(JsonNode tree, Consumer<ObjectNode> edit) {
        return edited(tree, ObjectNode.class, edit);
    }

    private static JsonNode lists(JsonNode tree, Consumer<ArrayNode> edit) {
        return edited(tree, ArrayNode.class, edit);
    }

    /** Editing ends once it has added much, so that the body stays small. */
    private static <T extends JsonNode> JsonNode edited(JsonNode tree, Class<T> type, Consumer<T> edit) {
        AtomicInteger room = new AtomicInteger(MAX_ADDED);
        return rebuilt(tree, node -> {
            if (type.isInstance(node) && room.get() > 0) {
                int before = node.size();
                edit.accept(type.cast(node));
                room.addAndGet(-Math.max(0, node.size() - before));
            }
            return node;
        });
    }

    /** A copy, with each value changed after those within it. */
    private static JsonNode rebuilt(JsonNode node, UnaryOperator<JsonNode> change) {
        if (node.isObject()) {
            ObjectNode copy = Json.object();
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                copy.set(field.getKey(), rebuilt(field.getValue(), change));
            }
            return change.apply(copy);
        } else if (node.isArray()) {
            ArrayNode copy = Json.array();
            for (JsonNode item : node) {
                copy.add(rebuilt(item, change));
            }
            return change.apply(copy);
        }
        return change.apply(node);
    }
}
