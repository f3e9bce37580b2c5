package dev.dashbot.codegen.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What string literals have in common across languages. */
final class Quoting {
    private Quoting() {}

    /** Whether a character can stand in source as it is: not one that is invisible, ends a line or reorders text. */
    static boolean isVisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
            default -> character != 0xFFFE && character != 0xFFFF;
        };
    }

    /** Whether the text can stand between quotes that know no escapes, and holds none of the given texts. */
    static boolean isVerbatim(String text, String... forbidden) {
        return text.codePoints().allMatch(character -> character == '\n' || isVisible(character))
                && Stream.of(forbidden).noneMatch(text::contains);
    }

    /** Whether the text reads better without escapes. */
    static boolean isDocument(String text) {
        return text.contains("\"") || text.strip().contains("\n");
    }

    /** Puts a backslash before itself and each of {@code special}, and spells what is not visible. */
    static String escape(String text, String special, IntFunction<String> spell) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            int named = "\n\r\t".indexOf(character);
            if (named >= 0) {
                escaped.append('\\').append("nrt".charAt(named));
            } else if (character == '\\' || special.indexOf(character) >= 0) {
                escaped.append('\\').appendCodePoint(character);
            } else if (isVisible(character)) {
                escaped.appendCodePoint(character);
            } else {
                escaped.append(spell.apply(character));
            }
        });
        return escaped.toString();
    }

    /** In double quotes, which are escaped along with {@code special}. */
    static String quote(String text, String special, IntFunction<String> spell) {
        return '"' + escape(text, '"' + special, spell) + '"';
    }

    /** In single quotes, where only they and the backslash are escaped. */
    static String singleQuoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    /** Hexadecimal in braces. */
    static String braced(int character) {
        return "\\u{%X}".formatted(character);
    }

    /** Four digits for each UTF-16 unit. */
    static String utf16(int character) {
        return Character.toString(character)
                .chars()
                .mapToObj(unit -> "\\u%04X".formatted(unit))
                .collect(joining());
    }

    /** Four digits, or eight after a capital U. */
    static String fixedWidth(int character) {
        return Character.isBmpCodePoint(character) ? utf16(character) : "\\U%08X".formatted(character);
    }

    /** Three octal digits for each UTF-8 byte. */
    static String octal(int character) {
        StringBuilder spelt = new StringBuilder();
        for (byte octet : Character.toString(character).getBytes(UTF_8)) {
            spelt.append("\\%03o".formatted(octet & 0xFF));
        }
        return spelt.toString();
    }

    /** Stretches of at most {@code length} UTF-16 units, with no pair torn apart. */
    static List<String> split(String text, int length) {
        List<String> stretches = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = Math.min(text.length(), start + length);
            end -= Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
            stretches.add(text.substring(start, end));
            start = end;
        }
        return stretches;
    }
}
