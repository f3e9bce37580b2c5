package dev.dashbot.assistant.action;

import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Edits one row of a list, and leaves the others and their order alone. */
final class Rows {
    private Rows() {}

    /**
     * Gives the value to the first row that a test accepts, trying the tests in order, and switches that row on. Appends
     * a row if none is accepted.
     */
    static List<Row> set(List<Row> rows, String name, String value, List<Predicate<Row>> tests) {
        List<Row> changed = new ArrayList<>(rows);
        for (Predicate<Row> test : tests) {
            for (int index = 0; index < rows.size(); index++) {
                if (test.test(rows.get(index))) {
                    changed.set(index, Row.of(rows.get(index).name(), value));
                    return changed;
                }
            }
        }
        changed.add(Row.of(name, value));
        return changed;
    }

    static List<Row> without(List<Row> rows, Predicate<Row> isRemoved) {
        return rows.stream().filter(isRemoved.negate()).toList();
    }
}
