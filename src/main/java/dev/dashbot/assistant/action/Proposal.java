package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * An action as a model or an importer puts it forward, not yet checked against the workspace.
 *
 * @param variables the variables that an imported request brings along
 */
public record Proposal(String action, String target, String field, JsonNode value, List<Variable> variables) {
    public static final String TO_SELECTED = "apply_to_selected";
    public static final String TO_NEW = "apply_to_new";

    public Proposal(String action, String target, String field, JsonNode value) {
        this(action, target, field, value, List.of());
    }

    /** The value as text; a structured one as indented JSON. */
    public String text() {
        return value.isTextual() ? value.asText() : Json.writePretty(value);
    }

    /** The value as an object, also where it is given as JSON text. */
    Optional<JsonNode> object() {
        return (value.isTextual() ? Json.parse(value.asText()) : Optional.of(value)).filter(JsonNode::isObject);
    }

    /** A copy with every text in the value changed. */
    public Proposal mapTexts(UnaryOperator<String> change) {
        return withValue(mapTexts(value, change));
    }

    public Proposal withValue(JsonNode value) {
        return new Proposal(action, target, field, value, variables);
    }

    private static JsonNode mapTexts(JsonNode node, UnaryOperator<String> change) {
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.properties().forEach(property -> copy.set(property.getKey(), mapTexts(property.getValue(), change)));
            return copy;
        } else if (node instanceof ArrayNode array) {
            ArrayNode copy = array.arrayNode();
            array.forEach(item -> copy.add(mapTexts(item, change)));
            return copy;
        }
        return node.isTextual() ? TextNode.valueOf(change.apply(node.asText())) : node;
    }
}
