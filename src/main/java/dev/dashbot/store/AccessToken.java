package dev.dashbot.store;

import dev.dashbot.base.Hashes;

/**
 * A named token, without its secret.
 *
 * @param metricsOnly whether it opens nothing but the metrics
 */
public record AccessToken(String name, boolean metricsOnly, String createdAt) {
    /** The name of the server's own token, which is in no table. */
    public static final String OWNER = "owner";

    /** What a browser holds in a token's place, since a token may have characters that a cookie can't. */
    public static String cookieOf(String secret) {
        return Hashes.sha256("cookie " + secret);
    }
}
