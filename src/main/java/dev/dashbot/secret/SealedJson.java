package dev.dashbot.secret;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes documents with each text that holds a credential sealed, and reads them back. The rest stays plain, so that
 * losing the key loses only credentials: a text that can't be opened reads as empty.
 */
public record SealedJson(Sealer sealer) {
    private static final String SEALED = "$sealed";

    /** The fields that may have a credential somewhere in their text. */
    private static final Set<String> SEARCHED = Set.of("url", "text", "variables", "query");

    public String write(Object document) {
        return Json.write(seal(Json.tree(document)));
    }

    /** Seals every text under one of the document's fields. */
    public String writeSealing(Object document, String field) {
        ObjectNode tree = (ObjectNode) Json.tree(document);
        return Json.write(tree.set(field, replace(tree.path(field), JsonNode::isTextual, this::sealText)));
    }

    public <T> T read(String json, Class<T> type) {
        if (!json.contains("{\"" + SEALED + "\":")) {
            return Json.read(json, type);
        }
        return Json.read(
                replace(
                        Json.read(json, JsonNode.class),
                        node -> node.size() == 1 && node.path(SEALED).isTextual(),
                        this::openText),
                type);
    }

    private JsonNode seal(JsonNode node) {
        if (node instanceof ObjectNode object) {
            List<String> secrets = object.path("auth").has("type")
                    ? Json.read(object.get("auth"), Auth.class).secrets()
                    : List.of();
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                if (field.getValue().isTextual()) {
                    field.setValue(
                            holdsCredential(
                                            object,
                                            field.getKey(),
                                            field.getValue().asText())
                                    ? sealText(field.getValue())
                                    : field.getValue());
                } else if (field.getKey().equals("auth") && !secrets.isEmpty()) {
                    sealAuth((ObjectNode) field.getValue(), secrets);
                } else {
                    seal(field.getValue());
                }
            }
        } else {
            node.forEach(this::seal);
        }
        return node;
    }

    private void sealAuth(ObjectNode auth, List<String> secrets) {
        for (Map.Entry<String, JsonNode> field : auth.properties()) {
            String text = field.getValue().asText();
            boolean isSecret = secrets.contains(text)
                    ? !Span.isHarmless(text)
                    : !SecretFinder.inText(text).isEmpty();
            if (isSecret && field.getValue().isTextual() && !Auth.CHOICES.contains(field.getKey())) {
                field.setValue(sealText(field.getValue()));
            }
        }
    }

    private static boolean holdsCredential(JsonNode owner, String field, String text) {
        if (Span.isHarmless(text)) {
            return false;
        } else if (field.equals("value")) {
            return owner.path("secret").asBoolean()
                    || !SecretFinder.inValue(owner.path("name").asText(), text).isEmpty();
        }
        return SEARCHED.contains(field)
                && !SecretFinder.inText(text.substring(0, Math.min(text.length(), Secrets.LEARNT_LENGTH)))
                        .isEmpty();
    }

    private JsonNode sealText(JsonNode text) {
        return Json.object().put(SEALED, sealer.seal(text.asText()));
    }

    private JsonNode openText(JsonNode sealed) {
        return TextNode.valueOf(sealer.open(sealed.path(SEALED).asText()).orElse(""));
    }

    /** Changes the tree in place. */
    private static JsonNode replace(JsonNode node, Predicate<JsonNode> isReplaced, UnaryOperator<JsonNode> change) {
        if (isReplaced.test(node)) {
            return change.apply(node);
        } else if (node instanceof ArrayNode items) {
            IntStream.range(0, items.size())
                    .forEach(index -> items.set(index, replace(items.get(index), isReplaced, change)));
        } else {
            node.properties().forEach(field -> field.setValue(replace(field.getValue(), isReplaced, change)));
        }
        return node;
    }
}
