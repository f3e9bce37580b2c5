package dev.dashbot.cli;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of outside text, as wide as its texts are on a screen. */
record Column(int width) {
    /** A longer text pushes only its own row aside. */
    private static final int MAX_WIDTH = 60;

    private static final Pattern WIDE = Pattern.compile(
            "[\\u1100-\\u115F\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");

    static Column of(Stream<String> texts) {
        return new Column(texts.mapToInt(Column::widthOf)
                .filter(width -> width <= MAX_WIDTH)
                .max()
                .orElse(0));
    }

    /** The text without control characters, and the spaces up to the next column. */
    String cell(String text) {
        return Terminal.plain(text) + " ".repeat(Math.max(0, width - widthOf(text)) + 2);
    }

    private static int widthOf(String text) {
        if (text.chars().allMatch(character -> character < 0x80)) {
            return text.length();
        }
        return (int) (text.codePoints().count()
                + WIDE.matcher(text).results().count()
                - INVISIBLE.matcher(text).results().count());
    }
}
