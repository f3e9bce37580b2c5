package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;

/** A tool's answer: masked, and small enough for an agent's context. */
record Result(JsonNode content, boolean isError) {
    /** In characters, of a text that is read page by page: about 4,000 tokens. */
    static final int PAGE_LENGTH = 12_000;

    /** In characters. Common clients cut or refuse a result from about 25,000 tokens on. */
    private static final int MAX_LENGTH = 40_000;

    /** Masks the known credentials in every text of the view, and only then cuts it. */
    static Result of(Object view, Masker masker) {
        return ofMasked(Json.mapTexts(Json.tree(view), masker::maskKnown));
    }

    /** Cuts texts and lists ever shorter until the whole fits. */
    static Result ofMasked(JsonNode view) {
        JsonNode fitted = view;
        for (int length = 2 * PAGE_LENGTH; length > 50 && Json.write(fitted).length() > MAX_LENGTH; length /= 2) {
            fitted = cut(view, length, Math.max(3, length / 20));
        }
        return new Result(fitted, false);
    }

    /** Where the page that starts at the offset ends. An offset past the text is a {@link Problem}. */
    static int pageEnd(String text, int offset) {
        if (offset > text.length()) {
            throw Problem.invalid(
                    "invalid_argument",
                    "\"offset\" is past the end. The text has %s characters.".formatted(text.length()));
        }
        int end = Math.min(text.length(), offset + PAGE_LENGTH);
        return end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end;
    }

    Result asError() {
        return new Result(content, true);
    }

    private static JsonNode cut(JsonNode node, int length, int items) {
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.properties().forEach(field -> copy.set(field.getKey(), cut(field.getValue(), length, items)));
            return copy;
        } else if (node instanceof ArrayNode array) {
            ArrayNode copy = array.arrayNode();
            array.valueStream().limit(items).forEach(item -> copy.add(cut(item, length, items)));
            return array.size() > items ? copy.add("… and " + (array.size() - items) + " more") : copy;
        }
        String text = node.asText();
        return text.length() > length
                ? TextNode.valueOf(text.substring(0, length) + Texts.leftOut(text.length() - length))
                : node;
    }
}
