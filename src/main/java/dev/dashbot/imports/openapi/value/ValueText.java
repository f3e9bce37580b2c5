package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.SpecNodes;
import java.math.BigDecimal;

/** Writes values as text. A number keeps its digits: Java alone would write 0.0000001 as 1E-7. */
public final class ValueText {
    /** Past this many zeros, the author wrote an exponent. */
    private static final int MAX_PLAIN_SCALE = 30;

    private ValueText() {}

    /** A scalar without quotes, null as nothing, and anything else as JSON on one line. */
    public static String plain(JsonNode value) {
        if (value.isContainerNode()) {
            return json(value);
        } else if (value.isBigDecimal()) {
            BigDecimal number = value.decimalValue();
            return Math.abs(number.scale()) <= MAX_PLAIN_SCALE ? number.toPlainString() : number.toString();
        }
        return SpecNodes.isAbsent(value) ? "" : value.asText();
    }

    public static String json(JsonNode value) {
        return Json.write(withPlainNumbers(value));
    }

    public static String prettyJson(JsonNode value) {
        return Json.writePretty(withPlainNumbers(value));
    }

    private static JsonNode withPlainNumbers(JsonNode value) {
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.forEachEntry((name, member) -> object.set(name, withPlainNumbers(member)));
            return object;
        } else if (value.isArray()) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            value.forEach(item -> array.add(withPlainNumbers(item)));
            return array;
        }
        return value.isBigDecimal() ? JsonNodeFactory.instance.rawValueNode(new RawValue(plain(value))) : value;
    }
}
