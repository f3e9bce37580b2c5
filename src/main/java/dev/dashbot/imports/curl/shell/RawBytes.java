package dev.dashbot.imports.curl.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Texts;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.function.Function;

/**
 * Lets a string carry bytes that are not UTF-8, such as {@code $'\xff'}. Each is held as an unpaired surrogate, which
 * real text never has.
 */
public final class RawBytes {
    private static final int BASE = 0xDC00;

    private RawBytes() {}

    static char of(int octet) {
        return (char) (octet < 0x80 ? octet : BASE + octet);
    }

    /** The text that {@link #toBytes} turns into these bytes. */
    public static String fromBytes(byte[] bytes) {
        return Texts.utf8(bytes).orElseGet(() -> {
            StringBuilder text = new StringBuilder(bytes.length);
            for (byte octet : bytes) {
                text.append(of(octet & 0xFF));
            }
            return text.toString();
        });
    }

    public static boolean occurIn(String text) {
        return text.codePoints().anyMatch(RawBytes::isRaw);
    }

    public static byte[] toBytes(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int start = 0;
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            if (isRaw(text.codePointAt(index))) {
                bytes.writeBytes(text.substring(start, index).getBytes(UTF_8));
                bytes.write(text.charAt(index) - BASE);
                start = index + 1;
            }
        }
        bytes.writeBytes(text.substring(start).getBytes(UTF_8));
        return bytes.toByteArray();
    }

    /** Reads the bytes as Latin-1, for a place that holds only text. */
    public static String toText(String text) {
        return replace(text, octet -> Character.toString(octet));
    }

    public static String percentEncode(String text) {
        HexFormat hex = HexFormat.of().withUpperCase();
        return replace(text, octet -> "%" + hex.toHexDigits(octet.byteValue()));
    }

    /** Turns the bytes into characters if, taken together, they are UTF-8. */
    static String normalise(String text) {
        return occurIn(text) ? Texts.utf8(toBytes(text)).orElse(text) : text;
    }

    private static String replace(String text, Function<Integer, String> replacement) {
        if (!occurIn(text)) {
            return text;
        }
        StringBuilder replaced = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (isRaw(point)) {
                replaced.append(replacement.apply(point - BASE));
            } else {
                replaced.appendCodePoint(point);
            }
        });
        return replaced.toString();
    }

    private static boolean isRaw(int codePoint) {
        return codePoint >= BASE + 0x80 && codePoint <= BASE + 0xFF;
    }
}
