package dev.dashbot.shape;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import java.io.IOException;

/** A small tree for a JSON document of any size: a few items of each list, and the first members of a huge object. */
public final class Sketch {
    private static final int MAX_MEMBERS = 150;
    private static final int MAX_DEPTH = 12;

    /** Past this, only the outermost members are still read. */
    private static final int MAX_NODES = 5000;

    private final JsonParser parser;
    private final int maxItems;
    private int nodes;

    private Sketch(JsonParser parser, int maxItems) {
        this.parser = parser;
        this.maxItems = maxItems;
    }

    /** Of the text's first value; a missing node if that is not JSON. */
    public static JsonNode of(String json, int maxItems) {
        try (JsonParser parser = Json.reader().createParser(json)) {
            return parser.nextToken() == null
                    ? JsonNodeFactory.instance.missingNode()
                    : new Sketch(parser, maxItems).read(0);
        } catch (IOException | NumberFormatException notJson) {
            return JsonNodeFactory.instance.missingNode();
        }
    }

    private JsonNode read(int depth) throws IOException {
        JsonNodeFactory factory = JsonNodeFactory.instance;
        nodes++;
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(depth);
            case START_ARRAY -> readList(depth);
            case VALUE_NUMBER_INT -> factory.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> factory.numberNode(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> factory.booleanNode(parser.getBooleanValue());
            case VALUE_NULL -> factory.nullNode();
            default -> factory.textNode(parser.getText());
        };
    }

    private JsonNode readObject(int depth) throws IOException {
        ObjectNode object = Json.object();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            if (object.size() < MAX_MEMBERS && hasRoom(depth)) {
                object.set(name, read(depth + 1));
            } else {
                parser.skipChildren();
            }
        }
        return object;
    }

    private JsonNode readList(int depth) throws IOException {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (list.size() < maxItems && hasRoom(depth)) {
                list.add(read(depth + 1));
            } else {
                parser.skipChildren();
            }
        }
        return list;
    }

    private boolean hasRoom(int depth) {
        return depth < MAX_DEPTH && nodes < (depth < 2 ? 2 * MAX_NODES : MAX_NODES);
    }
}
