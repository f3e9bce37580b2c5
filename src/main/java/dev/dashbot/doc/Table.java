package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table. A column with nothing in it is left out. */
final class Table {
    /** A pipe that no backslash escapes would end its cell, even within code. */
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\|");

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> titles;

    Table(String... titles) {
        this.titles = List.of(titles);
    }

    /** Each cell is one line of Markdown. */
    void add(String... cells) {
        rows.add(List.of(cells));
    }

    /** Empty with no rows. */
    String toMarkdown() {
        List<Integer> columns = IntStream.range(0, titles.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        if (columns.isEmpty()) {
            return "";
        }
        return Stream.concat(Stream.of(titles, Collections.nCopies(titles.size(), "---")), rows.stream())
                .map(row -> columns.stream()
                        .map(column -> PIPE.matcher(row.get(column)).replaceAll("$1\\\\|"))
                        .collect(joining(" | ", "| ", " |")))
                .collect(joining("\n"));
    }
}
