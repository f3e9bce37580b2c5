package dev.dashbot.imports;

import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Turns {@code a=1&b=2} into rows, where sending the rows gives the same bytes. */
public final class EncodedRows {
    /** No editor is of use with more rows than this, and as text they take far less memory. */
    private static final int MAX_ROWS = 10_000;

    private EncodedRows() {}

    /** Nothing if a row would hold a variable, whose value the row would encode and the text would not. */
    public static Optional<List<Row>> of(String text, UnaryOperator<String> encoder) {
        return allowingVariables(text, encoder).filter(rows -> rows.stream().noneMatch(EncodedRows::holdsVariable));
    }

    /** For a text in which encoded double braces are meant as variables. */
    public static Optional<List<Row>> allowingVariables(String text, UnaryOperator<String> encoder) {
        String[] fields = text.split("&", MAX_ROWS);
        List<Row> rows = new ArrayList<>();
        for (String field : fields) {
            int equals = field.indexOf('=');
            if (equals <= 0) {
                return Optional.empty();
            }
            Row row = Row.of(
                    Percent.decodeForm(field.substring(0, equals)), Percent.decodeForm(field.substring(equals + 1)));
            if (!field.equals(encoder.apply(row.name()) + "=" + encoder.apply(row.value()))) {
                return Optional.empty();
            }
            rows.add(row);
        }
        return Optional.of(rows);
    }

    private static boolean holdsVariable(Row row) {
        return row.name().contains("{{") || row.value().contains("{{");
    }
}
