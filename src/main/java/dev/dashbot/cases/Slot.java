package dev.dashbot.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.workspace.Request;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One input of a request, which a case can change or leave out.
 *
 * @param name for people, such as {@code address.city}
 * @param value as it would be sent; missing where that is not known
 * @param schema what the spec says of it
 * @param without null if the request doesn't have it, or can't do without it
 */
record Slot(
        Place place,
        String name,
        JsonNode value,
        @Nullable ValueShape schema,
        boolean isRequired,
        Function<JsonNode, Request> with,
        @Nullable Supplier<Request> without) {

    enum Place {
        JSON("field"),
        FORM("field"),
        QUERY("parameter"),
        HEADER("header"),
        PATH("path value");

        private final String noun;

        Place(String noun) {
            this.noun = noun;
        }
    }

    boolean isInBody() {
        return place == Place.JSON || place == Place.FORM;
    }

    /** Such as "Parameter limit". */
    String title() {
        if (place == Place.PATH) {
            return "The " + name + (name.contains(" in /") ? "" : " in the path");
        }
        return Texts.capitalised(label());
    }

    /** Such as "parameter limit". */
    String label() {
        return place.noun + " " + name;
    }

    /** Whether the last part of its name matches, in any letter case. */
    boolean isNamed(String pattern) {
        return name.substring(name.lastIndexOf('.') + 1).matches("(?i)" + pattern);
    }

    JsonNode rule(String keyword) {
        return schema == null ? MissingNode.getInstance() : schema.get(keyword);
    }

    /** As JSON Schema names it: the spec's, else that of its value. Empty if neither tells. */
    String type() {
        if (schema != null && !schema.type().isEmpty()) {
            return schema.type();
        } else if (place != Place.JSON && value.asText().matches("-?(?:0|[1-9]\\d{0,8})(?:\\.\\d+)?")) {
            return "number";
        } else if (place != Place.JSON && value.asText().matches("true|false")) {
            return "boolean";
        }
        return value.isMissingNode() || value.isNull()
                ? ""
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    boolean isNumeric() {
        return type().equals("number") || type().equals("integer");
    }

    Request set(Object other) {
        return with.apply(Json.tree(other));
    }
}
