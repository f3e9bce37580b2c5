package dev.dashbot.run;

import dev.dashbot.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits CSV (RFC 4180) into fields. Blank lines, and spaces around a field, are dropped. */
final class Csv {
    record Field(String text, boolean isQuoted) {}

    /** {@code number} is that of the file's line on which it begins. */
    record Line(int number, List<Field> fields) {}

    /** Takes the separator, and the padding around a field. */
    private static final String FIELD =
            "%2$s(?:\"((?:[^\"]++|\"\")*+)\"%2$s|(?!\")([^%1$s\\r\\n]*+))(%1$s|\\r\\n?|\\n|\\z)";

    private Csv() {}

    static List<Line> read(String text, String name) {
        List<Line> lines = new ArrayList<>();
        String separator = separator(text);
        String padding = separator.equals("\t") ? " *+" : "[ \\t]*+";
        Matcher field = Pattern.compile(FIELD.formatted(separator, padding)).matcher(text);
        int number = 1;
        int start = 0;
        while (start < text.length()) {
            List<Field> fields = new ArrayList<>();
            int end = start;
            do {
                if (!field.region(end, text.length()).lookingAt()) {
                    throw Problem.invalid(
                            "invalid_data",
                            "%s has a stray or unclosed quote at line %d. Write a quote within quotes as \"\"."
                                    .formatted(name, number));
                }
                boolean isQuoted = field.group(1) != null;
                fields.add(new Field(
                        isQuoted
                                ? field.group(1).replace("\"\"", "\"")
                                : field.group(2).strip(),
                        isQuoted));
                end = field.end();
            } while (field.group(3).equals(separator));
            String whole = text.substring(start, end);
            if (!whole.isBlank()) {
                lines.add(new Line(number, fields));
            }
            number += (int) whole.lines().count();
            start = end;
        }
        return lines;
    }

    /** The header tells. Spreadsheets write semicolons where the comma is the decimal mark, and copy with tabs. */
    private static String separator(String text) {
        String header = text.strip().lines().findFirst().orElse("").replaceAll("\"[^\"]*+\"", "");
        return Stream.of(",", ";", "\t").filter(header::contains).findFirst().orElse(",");
    }
}
