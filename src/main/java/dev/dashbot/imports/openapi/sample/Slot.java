package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import java.util.List;
import java.util.stream.Stream;

/**
 * The place that a value is wanted for.
 *
 * @param room how many optional properties the value may hold, at all of its levels together
 * @param trail the schemas of the values around this one
 * @param hints values to try first, such as this part of an outer example
 * @param taken values to avoid if there is another, as they stand in earlier items of a unique array
 */
record Slot(String name, int depth, int room, List<JsonNode> trail, List<JsonNode> hints, List<JsonNode> taken) {
    /** About two screens of JSON. */
    private static final int ROOM = 100;

    /** Below this many levels a sample holds only what is required. */
    private static final int MAX_OPTIONAL_DEPTH = 5;

    static Slot top(String name) {
        return new Slot(name, 0, ROOM, List.of(), List.of(), List.of());
    }

    Slot member(String memberName, int memberRoom) {
        int allowed = depth + 1 < MAX_OPTIONAL_DEPTH ? memberRoom : 0;
        return new Slot(memberName, depth + 1, allowed, trail, List.of(), List.of());
    }

    Slot within(List<JsonNode> schemas) {
        List<JsonNode> longer = Stream.concat(trail.stream(), schemas.stream()).toList();
        return new Slot(name, depth, room, longer, hints, taken);
    }

    Slot withoutRoom() {
        return new Slot(name, depth, 0, trail, hints, taken);
    }

    Slot hinting(List<JsonNode> values) {
        return new Slot(name, depth, room, trail, values, taken);
    }

    Slot avoiding(List<JsonNode> values) {
        return new Slot(name, depth, room, trail, hints, values);
    }

    /** How often all of these schemas already stand on the trail. */
    int visits(List<JsonNode> schemas) {
        return schemas.stream()
                .filter(JsonNode::isObject)
                .mapToInt(schema -> (int) trail.stream()
                        .filter(each -> JsonValues.holds(List.of(schema), each))
                        .count())
                .min()
                .orElse(0);
    }
}
