package dev.dashbot.testgen.check;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import java.io.IOException;
import java.util.Optional;

/** Reads a JSON body of any size into a tree that is cheap to alter. A large one keeps the start of each list. */
final class SmallTree {
    static final int MAX_WHOLE_LENGTH = 100_000;

    private static final int MAX_ITEMS = 20;
    private static final int MAX_FIELDS = 300;
    private static final int MAX_TEXT_LENGTH = 1000;

    /** Leaves room for what an alteration adds within the limit on nesting. */
    private static final int MAX_DEPTH = 100;

    private final boolean isCut;
    private int room = 10_000;

    private SmallTree(boolean isCut) {
        this.isCut = isCut;
    }

    static boolean isCut(String text) {
        return text.length() > MAX_WHOLE_LENGTH;
    }

    /** Empty if the text doesn't start with a JSON value. */
    static Optional<JsonNode> of(String text) {
        try (JsonParser parser = Json.reader().createParser(text)) {
            return parser.nextToken() == null
                    ? Optional.empty()
                    : Optional.of(new SmallTree(isCut(text)).read(parser, 0));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private JsonNode read(JsonParser parser, int depth) throws IOException {
        room--;
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = Json.object();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                if (hasRoom(object, MAX_FIELDS, depth)) {
                    object.set(name, read(parser, depth + 1));
                }
                parser.skipChildren();
            }
            return object;
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode list = Json.array();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (hasRoom(list, MAX_ITEMS, depth)) {
                    list.add(read(parser, depth + 1));
                }
                parser.skipChildren();
            }
            return list;
        } else if (parser.currentToken() == JsonToken.VALUE_STRING) {
            return TextNode.valueOf(isCut ? Texts.shorten(parser.getText(), MAX_TEXT_LENGTH) : parser.getText());
        }
        return Json.parse(parser.getText()).orElse(NullNode.instance);
    }

    /** The outermost fields are kept whatever came before them. */
    private boolean hasRoom(JsonNode container, int limit, int depth) {
        return depth < MAX_DEPTH && (!isCut || (container.size() < limit && (room > 0 || depth == 0)));
    }
}
