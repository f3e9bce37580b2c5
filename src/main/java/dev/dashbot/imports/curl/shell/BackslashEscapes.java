package dev.dashbot.imports.curl.shell;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C-like escapes of {@code $'…'}, {@code printf} and {@code echo -e}. */
final class BackslashEscapes {
    private static final String LETTERS = "abeEfnrtv\\'\"?";
    private static final String MEANINGS = "\007\b\033\033\f\n\r\t\013\\'\"?";
    private static final Pattern NUMERIC =
            Pattern.compile("([0-7]{1,3})|x(\\p{XDigit}{1,2})|u(\\p{XDigit}{1,4})|U(\\p{XDigit}{1,8})|c([@-_a-z])");

    private BackslashEscapes() {}

    static String decode(String text) {
        Cursor cursor = new Cursor(text, 0, text.length());
        StringBuilder decoded = new StringBuilder();
        while (!cursor.atEnd()) {
            readOne(cursor, decoded);
        }
        return RawBytes.normalise(decoded.toString());
    }

    /** Reads one character or escape. An unknown escape keeps its backslash. */
    static void readOne(Cursor cursor, StringBuilder text) {
        char character = cursor.next();
        if (character != '\\') {
            text.append(character);
            return;
        }
        int letter = LETTERS.indexOf(cursor.peek());
        if (letter >= 0) {
            cursor.skip(1);
            text.append(MEANINGS.charAt(letter));
            return;
        }
        Matcher escape = cursor.take(NUMERIC);
        if (escape == null) {
            text.append('\\');
        } else if (escape.group(1) != null) {
            text.append(RawBytes.of(Integer.parseInt(escape.group(1), 8) & 0xFF));
        } else if (escape.group(2) != null) {
            text.append(RawBytes.of(HexFormat.fromHexDigits(escape.group(2))));
        } else if (escape.group(5) != null) {
            text.append((char) (escape.group(5).charAt(0) & 0x1F));
        } else {
            int codePoint = HexFormat.fromHexDigits(escape.group().substring(1));
            text.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : 0xFFFD);
        }
    }
}
