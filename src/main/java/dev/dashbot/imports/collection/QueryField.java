package dev.dashbot.imports.collection;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.EncodedRows;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * One field of a query, both as its client sends it and as a row.
 *
 * @param fitsRow whether sending the row gives those bytes
 */
public record QueryField(String sent, Row row, boolean fitsRow) {
    /** A field that stays in the URL unless a row gives the same bytes. */
    public static QueryField of(String sent) {
        return EncodedRows.of(Percent.encodeIllegal(sent), Percent::encode)
                .filter(rows -> rows.size() == 1)
                .map(rows -> ofRow(sent, rows.get(0)))
                .orElseGet(() -> new QueryField(sent, Row.of("", ""), false));
    }

    public static QueryField ofRow(String sent, Row row) {
        return new QueryField(sent, row, true);
    }

    public static QueryField disabled(String name, String value) {
        return ofRow("", new Row(name, value, false));
    }

    /** Sets the URL and its rows. Rows are sent last, so all fields up to the last that fits no row stay in the URL. */
    public static void write(String address, List<QueryField> fields, Request.Builder request) {
        int firstRow = firstRow(fields);
        List<String> inUrl = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < fields.size(); index++) {
            QueryField field = fields.get(index);
            if (index < firstRow && field.row.enabled()) {
                inUrl.add(field.sent);
            } else {
                rows.add(field.row);
            }
        }
        request.url(inUrl.isEmpty() ? address : address + "?" + String.join("&", inUrl));
        request.params(rows);
    }

    /** The index from which on all fields fit rows. */
    private static int firstRow(List<QueryField> fields) {
        int first = fields.size();
        while (first > 0 && fields.get(first - 1).fitsRow) {
            first--;
        }
        // Rows would take the place of an empty field at the URL's end.
        boolean endsOpen = first > 0 && fields.get(first - 1).sent.isEmpty();
        return endsOpen ? fields.size() : first;
    }
}
