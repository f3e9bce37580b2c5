package dev.dashbot.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cached OAuth 2 token. Times are in milliseconds since 1970.
 *
 * @param proof a digest of the client secret and the password that it was got with
 * @param refreshToken empty if there is none
 * @param expiresAtMs null if the provider didn't say
 */
public record Token(
        String id,
        String tokenUrl,
        String clientId,
        String username,
        String scope,
        String proof,
        String accessToken,
        String refreshToken,
        long obtainedAtMs,
        @Nullable Long expiresAtMs) {

    public List<String> secrets() {
        return List.of(accessToken, refreshToken);
    }

    public boolean hasRefreshToken() {
        return !refreshToken.isEmpty();
    }

    public Token expiringAt(long timeMs) {
        return new Token(
                id, tokenUrl, clientId, username, scope, proof, accessToken, refreshToken, obtainedAtMs, timeMs);
    }

    @Override
    public String toString() {
        return "Token " + id;
    }
}
