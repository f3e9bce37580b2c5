package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.ValueShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One property of an object that is sent as rows, which can be switched on and off. */
public record Member(String name, JsonNode value, ValueShape shape, boolean enabled) {
    /**
     * The chosen object's properties, and then, switched off, the others that its schema has. Where the schema requires
     * some, the optional ones with made-up values are off too.
     */
    public static List<Member> allOf(Choice choice, ValueShape shape, ValueChooser values) {
        Set<String> required = shape.required();
        ObjectNode needed = Json.object();
        choice.value().forEachEntry((name, value) -> {
            if (required.contains(name) || isAuthored(shape.property(name))) {
                needed.set(name, value);
            }
        });
        boolean keepsAll =
                choice.isExample() || required.isEmpty() || isAuthored(shape) || !values.meets(needed, shape);
        List<Member> members = new ArrayList<>();
        choice.value()
                .forEachEntry((name, value) ->
                        members.add(new Member(name, value, shape.property(name), keepsAll || needed.has(name))));
        shape.properties().forEach((name, property) -> {
            if (!choice.value().has(name) && !property.get("readOnly").asBoolean()) {
                members.add(new Member(name, values.sample(property, name).value(), property, required.contains(name)));
            }
        });
        return members;
    }

    private static boolean isAuthored(ValueShape shape) {
        return !shape.get("example").isMissingNode() || !shape.get("examples").isEmpty();
    }
}
