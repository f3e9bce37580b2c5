package dev.dashbot.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads bytes as edits of a good document's tree. Changing its text at random would hardly ever get past the syntax. */
final class Damage {
    private static final int EDIT_BYTES = 5;
    private static final int MAX_EDITS = 8;

    private static final List<JsonNode> DOCUMENTS = Seeds.documents().stream()
            .map(file -> Source.of(file, "", Neighbours.NONE).document())
            .toList();

    private static final JsonNode ODD_VALUES = Json.read("""
        [null, true, 0, -1, 1e400, 99999999999999999999, 0.5, "", " ", "{{", "{{a}}", "%", "\\u0000", "\\ud800", "a\\nb", "/",
         "#", "#/", "://", "[", "(a*)*", "array", "object", [], {}, [null], [[]], [{}], [""], {"": null}, {"$ref": "#"},
         {"$ref": "#/components"}, {"$ref": "other.yaml#/a"}, {"$ref": 1}, {"allOf": [{"$ref": "#"}]}]
        """, JsonNode.class);

    /** A value, and the way to put another in its place. */
    private record Place(JsonNode value, Consumer<JsonNode> replace, Runnable remove) {}

    private Damage() {}

    static List<byte[]> seeds() {
        return IntStream.range(0, DOCUMENTS.size())
                .mapToObj(index -> new byte[] {(byte) index, 0, 7, 0, 0, 0, 0, 21, 1, 0, 3})
                .toList();
    }

    /** The first byte picks a document. Each five after it pick a place, a kind of edit and a value. */
    static byte[] document(byte[] input) {
        ByteBuffer choices = ByteBuffer.wrap(input);
        JsonNode document = DOCUMENTS
                .get(choices.hasRemaining() ? Byte.toUnsignedInt(choices.get()) % DOCUMENTS.size() : 0)
                .deepCopy();
        List<Place> places = new ArrayList<>();
        addPlaces(document, places);
        for (int edit = 0; edit < MAX_EDITS && choices.remaining() >= EDIT_BYTES; edit++) {
            Place place = places.get(choices.getChar() % places.size());
            int kind = Byte.toUnsignedInt(choices.get()) % 4;
            int value = choices.getChar();
            switch (kind) {
                case 0 -> place.remove().run();
                case 1 ->
                    place.replace()
                            .accept(places.get(value % places.size()).value().deepCopy());
                default -> place.replace().accept(ODD_VALUES.get(value % ODD_VALUES.size()));
            }
        }
        return Json.writeBytes(document);
    }

    private static void addPlaces(JsonNode node, List<Place> places) {
        if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                String name = field.getKey();
                places.add(new Place(field.getValue(), other -> object.set(name, other), () -> object.remove(name)));
            }
        } else if (node instanceof ArrayNode array) {
            IntStream.range(0, array.size())
                    .forEach(index -> places.add(
                            new Place(array.get(index), other -> array.set(index, other), () -> array.setNull(index))));
        }
        node.forEach(child -> addPlaces(child, places));
    }
}
