package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.QueryField;
import dev.dashbot.imports.collection.References;
import dev.dashbot.imports.collection.UrlParts;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request's URL and parameters. Insomnia encodes both after it has filled in variables, the URL unless told not to. */
final class InsomniaUrl {
    /** What Insomnia encodes beside spaces and non-ASCII text, which Dashbot encodes when it sends. */
    private static final String PATH_ESCAPES = "\"&'<>[]^`{|}";

    /** What Insomnia leaves in a query and Dashbot's rows would encode. */
    private static final Pattern LEFT_IN_QUERY = Pattern.compile("%2[1789AC]");

    private static final Pattern PATH_PARAMETER = Pattern.compile("(?<=/):([^/:]++)");
    private static final Pattern ROW_NAME = Pattern.compile("[\\p{L}\\p{N}_.-]+");
    private static final Pattern DOT_SEGMENT = Pattern.compile("/\\.\\.?(?:/|$)");

    private final Item item;
    private final ItemContext context;
    private final UrlParts parts;

    InsomniaUrl(Item item, ItemContext context) {
        this.item = item;
        this.context = context;
        this.parts = UrlParts.of(context.text(item.node().path("url")));
    }

    String requestName(String method) {
        return parts.requestName(method);
    }

    void write(Request.Builder request) {
        if (parts.origin().isEmpty()) {
            context.note("These have no host in their URL");
        }
        Map<String, String> values = new HashMap<>();
        for (JsonNode node : Nodes.objects(item.node().path("pathParameters"))) {
            Row row = InsomniaRequest.row(node, context);
            values.putIfAbsent(row.name(), row.value());
        }
        Map<String, Row> rows = new LinkedHashMap<>();
        String path = PATH_PARAMETER
                .matcher(path())
                .replaceAll(found -> Matcher.quoteReplacement(pathParameter(found.group(1), values, rows)));
        request.pathParams(List.copyOf(rows.values()));
        QueryField.write(parts.origin() + path, query(), request);
    }

    private String path() {
        if (item.resolvesDotSegments() && DOT_SEGMENT.matcher(parts.path()).find()) {
            context.note("Insomnia resolves /./ and /../ in a path, while Dashbot sends them as typed in these");
        }
        return item.encodesUrl() ? References.escape(parts.path(), PATH_ESCAPES) : parts.path();
    }

    private String pathParameter(String name, Map<String, String> values, Map<String, Row> rows) {
        String value = values.get(name);
        if (value == null) {
            return ":" + name;
        }
        // An empty row would turn DELETE /users/:id into DELETE /users/.
        String filled = value.isEmpty() ? ":" + name : value;
        if (value.isEmpty()) {
            context.note("Path variables without a value hold their own name until you fill them in, in these");
        }
        if (!ROW_NAME.matcher(name).matches()) {
            context.harvest().count(filled.length());
            return References.mapLiterals(filled, Percent::encode);
        }
        rows.put(name, Row.of(name, filled));
        return "{" + name + "}";
    }

    private List<QueryField> query() {
        List<QueryField> verbatim = new ArrayList<>();
        List<QueryField> fields = new ArrayList<>();
        for (String written : parts.fields()) {
            List<String> halves = References.split(written, '=', 2);
            if (!item.encodesUrl()) {
                verbatim.add(QueryField.of(written));
            } else if (!halves.get(0).isEmpty()) {
                fields.add(encoded(Row.of(halves.get(0), halves.size() > 1 ? halves.get(1) : ""), halves.size() > 1));
            }
        }
        for (JsonNode node : Nodes.objects(item.node().path("parameters"))) {
            Row row = InsomniaRequest.row(node, context);
            if (!row.enabled()) {
                fields.add(QueryField.disabled(Percent.decode(row.name()), Percent.decode(row.value())));
            } else if (!row.name().isEmpty()) {
                fields.add(encoded(row, true));
            }
        }
        return Stream.concat(verbatim.stream(), keepingVariablesInRows(fields).stream())
                .toList();
    }

    /** Escapes that are there already are not encoded again. */
    private static QueryField encoded(Row written, boolean hasValue) {
        Row row = Row.of(
                References.mapLiterals(written.name(), Percent::decode),
                References.mapLiterals(written.value(), Percent::decode));
        if ((row.name() + row.value()).indexOf('\uFFFD') >= 0) {
            // The escapes are not UTF-8, so no row can hold them.
            return new QueryField(
                    References.escape(written.name() + (hasValue ? "=" + written.value() : ""), "&#"), written, false);
        }
        String asRow = References.mapLiterals(row.name(), Percent::encode) + "="
                + References.mapLiterals(row.value(), Percent::encode);
        String sent = LEFT_IN_QUERY
                .matcher(hasValue ? asRow : asRow.substring(0, asRow.length() - 1))
                .replaceAll(found -> Percent.decode(found.group()));
        return new QueryField(sent, row, sent.equals(asRow));
    }

    /** Only a row encodes a variable's value, which matters more than how a comma beside it is spelt. */
    private static List<QueryField> keepingVariablesInRows(List<QueryField> fields) {
        List<QueryField> result = new ArrayList<>();
        boolean hasVariable = false;
        for (QueryField field : fields) {
            hasVariable = hasVariable || References.occurIn(field.sent());
            result.add(hasVariable ? QueryField.ofRow(field.sent(), field.row()) : field);
        }
        return result;
    }
}
