package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.Style;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name with its value in a query, a cookie or a form. The value's pieces are kept apart, since only they are encoded. */
public record Pair(String name, List<String> pieces, String delimiter) {
    public static Pair of(String name, String value) {
        return new Pair(name, List.of(value), "");
    }

    /** The pairs that spell a value in a style. */
    public static List<Pair> spell(String name, JsonNode value, Style style) {
        if (style.layout() == Style.Layout.DEEP_OBJECT) {
            List<Pair> pairs = new ArrayList<>();
            addBracketed(name, value, pairs);
            return pairs;
        } else if (!style.explode() || value.isEmpty()) {
            return List.of(new Pair(name, pieces(value), style.delimiter()));
        } else if (value.isArray()) {
            return repeated(name, value).toList();
        }
        return value.propertyStream()
                .flatMap(member -> repeated(member.getKey(), member.getValue()))
                .toList();
    }

    /** A list's items, an object's names and values in turn, or a scalar alone. */
    public static List<String> pieces(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .flatMap(member -> Stream.of(member.getKey(), ValueText.plain(member.getValue())))
                    .toList();
        }
        return value.isArray() ? value.valueStream().map(ValueText::plain).toList() : List.of(ValueText.plain(value));
    }

    public String value(UnaryOperator<String> encode) {
        return pieces.stream().map(encode).collect(Collectors.joining(delimiter));
    }

    public Row toRow(boolean enabled) {
        return new Row(name, String.join(delimiter, pieces), enabled);
    }

    private static Stream<Pair> repeated(String name, JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value)).map(item -> of(name, ValueText.plain(item)));
    }

    /** OpenAPI defines one level. Deeper ones go as the frameworks that use this style read them. */
    private static void addBracketed(String name, JsonNode value, List<Pair> pairs) {
        if (value.isEmpty()) {
            pairs.add(of(name, value.isContainerNode() ? "" : ValueText.plain(value)));
        }
        value.forEachEntry((key, member) -> addBracketed(name + "[" + key + "]", member, pairs));
        for (int index = 0; value.isArray() && index < value.size(); index++) {
            addBracketed(name + "[" + index + "]", value.get(index), pairs);
        }
    }
}
