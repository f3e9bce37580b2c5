package dev.dashbot.auth.crypto;

import java.util.Base64;
import java.util.Optional;

/** Reads Base64 as people paste it: in either alphabet, padded or not, and over several lines. */
public final class Base64Text {
    private Base64Text() {}

    /** The bytes, if the text is Base64 of at least one. */
    public static Optional<byte[]> decode(String text) {
        String standard = text.replaceAll("(?U)\\s", "")
                .replaceFirst("={1,2}$", "")
                .replace('-', '+')
                .replace('_', '/');
        try {
            return Optional.of(Base64.getDecoder().decode(standard)).filter(bytes -> bytes.length > 0);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
