package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;

/** Postman's lists of keys and values. */
final class PostmanRows {
    private PostmanRows() {}

    static Row row(JsonNode node, ItemContext context) {
        String name = context.text(node.path("key"));
        context.describeRow(name, description(node));
        return new Row(name, context.text(node.path("value")), Nodes.isEnabled(node));
    }

    /** Headers are a list of rows or of lines, one text with a line for each, or an object. */
    static List<Row> headers(JsonNode node, ItemContext context) {
        List<Row> rows = new ArrayList<>();
        node.propertyStream()
                .forEach(header -> rows.add(Row.of(context.text(header.getKey()), context.text(header.getValue()))));
        for (JsonNode header : node.isTextual() ? List.of(node) : Nodes.list(node)) {
            if (header.isObject()) {
                rows.add(row(header, context));
            } else {
                context.text(header).lines().map(PostmanRows::headerLine).forEach(rows::add);
            }
        }
        return rows.stream()
                .filter(row -> !row.name().isBlank())
                .map(row -> new Row(row.name().strip(), row.value(), row.enabled()))
                .toList();
    }

    /** A description is a text, or an object that holds one. */
    static String description(JsonNode owner) {
        JsonNode description = owner.path("description");
        return Nodes.text(description.isObject() ? description.path("content") : description);
    }

    private static Row headerLine(String line) {
        boolean isCommentedOut = line.startsWith("//");
        String[] halves = line.substring(isCommentedOut ? 2 : 0).split(":", 2);
        return new Row(halves[0], halves.length > 1 ? halves[1].strip() : "", !isCommentedOut);
    }
}
