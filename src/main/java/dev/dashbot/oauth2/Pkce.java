package dev.dashbot.oauth2;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Hashes;
import java.security.SecureRandom;
import java.util.Base64;

/** The one-time values of a sign-in (RFC 7636). */
final class Pkce {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    private Pkce() {}

    /** 256 random bits as 43 characters, for a verifier or a state. */
    static String random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return BASE64.encodeToString(bytes);
    }

    /** By the method S256. */
    static String challenge(String verifier) {
        return BASE64.encodeToString(Hashes.digest("SHA-256", verifier.getBytes(UTF_8)));
    }
}
