package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.openapi.description.Style;
import dev.dashbot.imports.openapi.value.ValueText;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A request's path parameters. A row's value is encoded whole on sending, so a style's punctuation goes in the URL, with
 * a row for each piece between it: {@code ;id={id},{id.2}}.
 */
final class PathValues {
    private final Map<String, Row> rows = new LinkedHashMap<>();

    List<Row> rows() {
        return List.copyOf(rows.values());
    }

    /** Adds a value's rows, and gives what stands for it in the URL. */
    String add(String name, JsonNode value, Style style, boolean keepsSlashes) {
        boolean isMatrix = style.layout() == Style.Layout.MATRIX;
        boolean isLabel = style.layout() == Style.Layout.LABEL;
        String named = ";" + Percent.encode(name) + "=";
        String delimiter = style.delimiter().equals(",") ? "," : Percent.encode(style.delimiter());
        List<String> pieces = new ArrayList<>();
        if (value.isObject()) {
            value.forEachEntry((key, member) -> pieces.add(Percent.encode(key)
                    + (style.explode() ? "=" : delimiter)
                    + placeholder(name + "." + key, ValueText.plain(member))));
        } else if (value.isArray()) {
            pieces.addAll(
                    placeholders(name, value.valueStream().map(ValueText::plain).toList()));
        } else {
            String text = ValueText.plain(value);
            List<String> segments =
                    keepsSlashes ? List.of(text.replaceFirst("^/", "").split("/", -1)) : List.of(text);
            pieces.add(String.join("/", placeholders(name, segments)));
        }
        String start = isLabel ? "." : !isMatrix ? "" : style.explode() && value.isObject() ? ";" : named;
        return start + String.join(style.explode() && (isLabel || isMatrix) ? start : delimiter, pieces);
    }

    private List<String> placeholders(String name, List<String> values) {
        List<String> placeholders = new ArrayList<>();
        for (String value : values) {
            placeholders.add(
                    placeholder(placeholders.isEmpty() ? name : name + "." + (placeholders.size() + 1), value));
        }
        return placeholders;
    }

    private String placeholder(String name, String value) {
        String usable = name.replaceAll("[{}/\"?#%]", "_");
        rows.putIfAbsent(usable, Row.of(usable, value));
        return "{" + usable + "}";
    }
}
