package dev.dashbot.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-encoding (RFC 3986) over UTF-8. */
public final class Percent {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Percent() {}

    /** Encodes all but unreserved characters, for a query row or a path value. A space becomes {@code %20}. */
    public static String encode(String text) {
        return encodeUnless(text, Percent::isUnreserved);
    }

    /** As {@link #encode}, but what the pattern matches stays as it is. */
    public static String encodeAround(Pattern kept, String text) {
        StringBuilder encoded = new StringBuilder();
        Matcher found = kept.matcher(text);
        int done = 0;
        while (found.find()) {
            encoded.append(encode(text.substring(done, found.start()))).append(found.group());
            done = found.end();
        }
        return encoded.append(encode(text.substring(done))).toString();
    }

    /** Encodes a name or value of a form body. A space becomes {@code +}. */
    public static String encodeForm(String text) {
        return encode(text).replace("%20", "+");
    }

    /** Encodes only what a request line can't carry: spaces, control characters and anything beyond ASCII. */
    public static String encodeIllegal(String target) {
        return encodeUnless(target, octet -> octet > ' ' && octet < 0x7F);
    }

    /** Decodes valid escapes and leaves the rest, a plus sign included, as it is. */
    public static String decode(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream(bytes.length);
        int index = 0;
        while (index < bytes.length) {
            if (isEscape(bytes, index)) {
                decoded.write(HexFormat.fromHexDigit(bytes[index + 1]) * 16 + HexFormat.fromHexDigit(bytes[index + 2]));
                index += 3;
            } else {
                decoded.write(bytes[index++]);
            }
        }
        return decoded.toString(UTF_8);
    }

    /** Decodes a name or value of a form body, where a plus sign is a space. */
    public static String decodeForm(String text) {
        return decode(text.replace('+', ' '));
    }

    private static boolean isEscape(byte[] bytes, int index) {
        return bytes[index] == '%'
                && index + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[index + 1] & 0xFF)
                && HexFormat.isHexDigit(bytes[index + 2] & 0xFF);
    }

    private static boolean isUnreserved(int octet) {
        return octet < 0x7F && (Character.isLetterOrDigit(octet) || "-._~".indexOf(octet) >= 0);
    }

    private static String encodeUnless(String text, IntPredicate isKept) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte octet : text.getBytes(UTF_8)) {
            if (isKept.test(octet & 0xFF)) {
                encoded.append((char) octet);
            } else {
                encoded.append('%').append(HEX.toHexDigits(octet));
            }
        }
        return encoded.toString();
    }
}
