package dev.dashbot.explain;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The outline of CSV or TSV.
 *
 * @param columns the cells of the first row, not masked
 * @param rows how many follow it
 */
record CsvOutline(List<String> columns, long rows) {
    private static final int MAX_HEAD = 20_000;

    static CsvOutline of(String text) {
        long records = 0;
        int headEnd = text.length();
        boolean isQuoted = false;
        boolean isBlank = true;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            isQuoted ^= character == '"';
            if (character == '\n' && !isQuoted) {
                headEnd = Math.min(headEnd, index);
                isBlank = true;
            } else if (isBlank && character != '\r') {
                records++;
                isBlank = false;
            }
        }
        return new CsvOutline(
                headEnd > MAX_HEAD
                        ? List.of()
                        : cells(text.substring(0, headEnd).strip()),
                records - 1);
    }

    private static List<String> cells(String head) {
        String separator = Stream.of(",", ";", "\t")
                .max(Comparator.comparingInt(candidate -> head.split(candidate, -1).length))
                .orElseThrow();
        return Pattern.compile("\"([^\"]*+)\"|[^" + separator + "]++")
                .matcher(head)
                .results()
                .map(cell -> requireNonNullElse(cell.group(1), cell.group()))
                .toList();
    }
}
