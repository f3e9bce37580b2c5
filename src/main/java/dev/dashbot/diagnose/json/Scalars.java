package dev.dashbot.diagnose.json;

import dev.dashbot.base.Json;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Copies one string, number or word as JSON spells it. */
final class Scalars {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u\\p{XDigit}{4})");
    private static final Pattern AFTER_STRING =
            Pattern.compile("(?s).(?:\\s*+(?:[,:}\\]=#]|/[/*]|\\z)|\\s++[\"'“‘]|[ \\t]*+\\R)");
    private static final Pattern WORD =
            Pattern.compile("(?:\\{\\{[^{}\"\\n]++}}|(?<=:)//|(?!\\s*+(?://|/\\*|[\"'“#]))[^,{}\\[\\]\\r\\n])++");
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final Map<String, String> WORDS = Map.of(
            "true",
            "true",
            "false",
            "false",
            "null",
            "null",
            "none",
            "null",
            "nil",
            "null",
            "undefined",
            "null",
            "nan",
            "null");

    private Scalars() {}

    static boolean isQuote(char character) {
        return "\"'“”‘’`".indexOf(character) >= 0;
    }

    /** False if it has no end. */
    static boolean string(Cursor cursor) {
        char opening = cursor.peek();
        String closers = opening == '"'
                ? "\""
                : opening == '\'' || opening == '`'
                        ? String.valueOf(opening)
                        : "“”".indexOf(opening) >= 0 ? "“”\"" : "‘’'";
        quote(cursor);
        while (!cursor.isAtEnd()) {
            char next = cursor.peek();
            if (closers.indexOf(next) >= 0 && !cursor.see(AFTER_STRING).isEmpty()) {
                quote(cursor);
                return true;
            } else if (next == '\\') {
                escape(cursor);
            } else if (next == '"') {
                cursor.replace(1, "\\\"", opening == '"' ? "an unescaped quote in a string" : flaw(opening));
            } else if (next < ' ') {
                cursor.replace(1, Json.escape(String.valueOf(next)), "a raw line break or tab in a string");
            } else {
                cursor.keep(1);
            }
        }
        return false;
    }

    /** False if there is none. A variable stays bare if its value is JSON, or not known. */
    static boolean word(Cursor cursor, UnaryOperator<String> fill) {
        String word = cursor.see(WORD).stripTrailing();
        String literal = WORDS.get(word.toLowerCase(Locale.ROOT));
        if (word.isEmpty()) {
            return false;
        } else if (word.contains("{{")) {
            String value = fill.apply(word);
            if (value.contains("{{") || Json.isValid(value)) {
                cursor.keep(word.length());
            } else {
                cursor.replace(word.length(), '"' + word + '"', "a variable whose text needs quotes around it");
            }
        } else if (word.equals(literal) || NUMBER.matcher(word).matches()) {
            cursor.keep(word.length());
        } else if (literal != null) {
            cursor.replace(word.length(), literal, "`%s` in place of `%s`".formatted(word, literal));
        } else if (word.matches("\\+\\d{1,6}(?:\\.\\d+)?|-?\\.\\d+|-?\\d+\\.")) {
            cursor.replace(
                    word.length(),
                    word.replaceAll("^\\+|\\.$", "").replaceFirst("^(-?)\\.", "$10."),
                    "a number that JSON spells otherwise");
        } else {
            cursor.replace(word.length(), Json.write(word), "text without quotes");
        }
        return true;
    }

    private static void quote(Cursor cursor) {
        if (cursor.peek() == '"') {
            cursor.keep(1);
        } else {
            cursor.replace(1, "\"", flaw(cursor.peek()));
        }
    }

    private static String flaw(char quote) {
        return quote == '\'' || quote == '`' ? "single quotes" : "curly quotes";
    }

    private static void escape(Cursor cursor) {
        String valid = cursor.see(ESCAPE);
        if (!valid.isEmpty()) {
            cursor.keep(valid.length());
        } else if (!cursor.see(Pattern.compile("\\\\'")).isEmpty()) {
            cursor.replace(2, "'", "an escaped apostrophe");
        } else {
            cursor.replace(1, "\\\\", "a backslash that is not escaped");
        }
    }
}
