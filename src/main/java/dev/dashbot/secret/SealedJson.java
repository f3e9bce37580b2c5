package dev.dashbot.secret;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes documents with each text that holds a credential sealed, and reads them back. The rest stays plain, and beside
 * a sealed text stands its masked copy, so that losing the key loses only the credentials.
 */
public record SealedJson(Sealer sealer) {
    private static final String SEALED = "$sealed";
    private static final String MASKED = "masked";

    /** The fields that hold what a user wrote for the wire. */
    private static final Set<String> SEARCHED = Set.of("url", "server", "text", "variables", "query");

    private static final Set<String> SCRIPTS = Set.of("preRequestScript", "postResponseScript");

    /** {@code known} are the workspace's credentials, which are sealed wherever they stand, as a request's own are. */
    public String write(Object document, Secrets known) {
        Secrets own = new Secrets(Variables.of(List.of()));
        if (document instanceof Request request) {
            own.learn(request);
        }
        return Json.write(seal(Json.tree(document), List.of(own.masker(), known.masker())));
    }

    /** Seals every text under one of the document's fields. */
    public String writeSealing(Object document, String field) {
        ObjectNode tree = (ObjectNode) Json.tree(document);
        return Json.write(tree.set(
                field, replace(tree.path(field), JsonNode::isTextual, text -> sealed(text.asText(), ""))));
    }

    public <T> T read(String json, Class<T> type) {
        if (!json.contains("{\"" + SEALED + "\":")) {
            return Json.read(json, type);
        }
        return Json.read(
                replace(
                        Json.read(json, JsonNode.class),
                        node -> node.path(SEALED).isTextual(),
                        this::opened),
                type);
    }

    private JsonNode seal(JsonNode node, List<Masker> maskers) {
        if (!(node instanceof ObjectNode object)) {
            node.forEach(item -> seal(item, maskers));
            return node;
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (field.getKey().equals("auth") && field.getValue().has("type")) {
                sealAuth(field.getValue(), maskers);
            } else if (!field.getValue().isTextual()) {
                seal(field.getValue(), maskers);
            } else if (field.getKey().equals("value")) {
                sealIfMasked(
                        field,
                        object.path("secret").asBoolean()
                                ? "secret"
                                : object.path("name").asText(),
                        maskers);
            } else if (SEARCHED.contains(field.getKey())) {
                sealIfMasked(field, "", maskers);
            } else if (SCRIPTS.contains(field.getKey())) {
                sealIfMasked(field, maskers, Masker::maskScript);
            }
        }
        return object;
    }

    private void sealAuth(JsonNode auth, List<Masker> maskers) {
        List<String> secrets = Json.read(auth, Auth.class).secrets();
        for (Map.Entry<String, JsonNode> field : auth.properties()) {
            if (field.getValue().isTextual() && !Auth.CHOICES.contains(field.getKey())) {
                sealIfMasked(field, secrets.contains(field.getValue().asText()) ? "secret" : "", maskers);
            }
        }
    }

    /** A text too long to mask whole counts as holding a credential. */
    private void sealIfMasked(Map.Entry<String, JsonNode> field, String name, List<Masker> maskers) {
        sealIfMasked(field, maskers, (masker, text) -> masker.maskValue(name, text));
    }

    private void sealIfMasked(
            Map.Entry<String, JsonNode> field, List<Masker> maskers, BiFunction<Masker, String, String> mask) {
        String text = field.getValue().asText();
        String masked = text;
        for (Masker masker : Span.isHarmless(text) ? List.<Masker>of() : maskers) {
            masked = mask.apply(masker, masked);
        }
        if (!masked.equals(text)) {
            field.setValue(sealed(text, masked.equals(Secrets.MASK) ? "" : masked));
        }
    }

    private JsonNode sealed(String text, String masked) {
        return Json.object().put(SEALED, sealer.seal(text)).put(MASKED, masked);
    }

    private JsonNode opened(JsonNode sealed) {
        return TextNode.valueOf(sealer.open(sealed.path(SEALED).asText())
                .orElse(sealed.path(MASKED).asText()));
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
