package dev.dashbot.imports.openapi;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.openapi.value.Pair;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request's query. A pair is a row, unless it is sent and a row would encode characters that have to stay. */
final class QueryRows {
    /** What allowReserved lets through: RFC 3986's reserved characters that are safe in a query's value, and escapes. */
    private static final Pattern RESERVED =
            Pattern.compile("%(?:3A|2F|3F|40|21|24|27|28|29|2A|2C|3B|3D|25(?=\\p{XDigit}{2}))");

    private final List<String> inUrl;
    private final List<Row> rows = new ArrayList<>();

    QueryRows(List<String> fixed) {
        this.inUrl = new ArrayList<>(fixed);
    }

    void add(Row row) {
        rows.add(row);
    }

    void add(Pair pair, boolean allowReserved, boolean enabled) {
        Row row = pair.toRow(enabled);
        String exact = pair.value(allowReserved ? QueryRows::encodeUnreserved : Percent::encode);
        boolean rowIsExact =
                (!allowReserved && !pair.delimiter().equals(",")) || exact.equals(Percent.encode(row.value()));
        if (rowIsExact || !enabled) {
            rows.add(row);
        } else {
            inUrl.add(Percent.encode(pair.name()) + "=" + exact.replace("|", "%7C"));
        }
    }

    /** What follows the path in the URL. */
    String suffix() {
        return inUrl.isEmpty() ? "" : "?" + Percent.encodeIllegal(String.join("&", inUrl));
    }

    List<Row> rows() {
        return rows;
    }

    private static String encodeUnreserved(String text) {
        return RESERVED.matcher(Percent.encode(text))
                .replaceAll(escape -> Matcher.quoteReplacement(Percent.decode(escape.group())));
    }
}
