package dev.dashbot.script.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Json;
import java.nio.charset.Charset;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Hashes, encodings and random numbers, which are far quicker in Java. Bytes come and go as texts with one character
 * for each, and arguments stand on lines, the data last. A bad argument is an {@link IllegalArgumentException},
 * which quotes it whole: it may be a misplaced key, and half of one would not be masked.
 */
final class Primitives {
    /** The most that a browser gives at once. */
    private static final int MAX_RANDOM_BYTES = 65_536;

    private static final List<String> ALGORITHMS =
            List.of("MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512", "SHA3-256", "SHA3-512");

    private static final Map<String, UnaryOperator<String>> BY_NAME = Map.of(
            "hash",
            Primitives::hash,
            "hmac",
            Primitives::hmac,
            "toBase64",
            binary -> Base64.getEncoder().encodeToString(bytes(binary)),
            "fromBase64",
            text -> binary(fromBase64(text)),
            "decode",
            Primitives::decode,
            "formatJson",
            text -> Json.parse(text).map(Json::writePretty).orElse(text),
            "random",
            Primitives::random,
            "uuid",
            unused -> UUID.randomUUID().toString());

    private Primitives() {}

    static boolean has(String name) {
        return BY_NAME.containsKey(name);
    }

    static String call(String name, String argument) {
        return requireNonNull(BY_NAME.get(name)).apply(argument);
    }

    private static String hash(String argument) {
        String[] parts = argument.split("\n", 2);
        try {
            return binary(MessageDigest.getInstance(algorithm(parts[0])).digest(bytes(parts[1])));
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static String hmac(String argument) {
        String[] parts = argument.split("\n", 3);
        String algorithm = "Hmac" + algorithm(parts[0]).replace("SHA-", "SHA");
        byte[] key = fromBase64(parts[1]);
        try {
            Mac mac = Mac.getInstance(algorithm);
            // Java refuses an empty key, which HMAC pads with zeros.
            mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, algorithm));
            return binary(mac.doFinal(bytes(parts[2])));
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static String algorithm(String name) {
        return ALGORITHMS.stream()
                .filter(known -> known.replace("-", "").equalsIgnoreCase(name.replace("-", "")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no hash \"%s\". Use one of %s.".formatted(name, String.join(", ", ALGORITHMS))));
    }

    /** Takes the URL-safe alphabet too, which is how a JWT's parts come. */
    private static byte[] fromBase64(String text) {
        try {
            return Base64.getDecoder()
                    .decode(text.replaceAll("\\s", "").replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("The text is not Base64.", e);
        }
    }

    private static String decode(String argument) {
        String[] parts = argument.split("\n", 2);
        try {
            return new String(bytes(parts[1]), Charset.forName(parts[0]));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("There is no encoding \"" + parts[0] + "\".", e);
        }
    }

    private static String random(String count) {
        int length = Integer.parseInt(count);
        if (length > MAX_RANDOM_BYTES) {
            throw new IllegalArgumentException("At most 65,536 random bytes can be had at once.");
        }
        byte[] bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return binary(bytes);
    }

    private static byte[] bytes(String binary) {
        return binary.getBytes(ISO_8859_1);
    }

    private static String binary(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
