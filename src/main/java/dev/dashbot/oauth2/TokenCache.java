package dev.dashbot.oauth2;

import dev.dashbot.workspace.Token;
import java.util.List;
import java.util.Optional;

/** The stored tokens, and how long each is good for. */
record TokenCache(TokenShelf shelf, Timekeeper time) {
    /** Covers a request's way to the API. A short-lived token gives up only a tenth of its life. */
    private static final long MAX_MARGIN_MS = 30_000;

    Optional<Token> find(Client client) {
        return shelf.find(client.tokenId()).filter(client::owns);
    }

    List<String> secrets() {
        return shelf.secrets();
    }

    Token put(Token token) {
        shelf.put(token);
        return token;
    }

    /** Late news of a token must not undo a sign-in, a renewal or a clearing that came in between. */
    Token replace(Token old, Token renewed) {
        shelf.swap(old, renewed);
        return renewed;
    }

    void forget(Token token) {
        shelf.swap(token, null);
    }

    void expire(Token token) {
        shelf.swap(token, token.expiringAt(nowMs()));
    }

    boolean isExpired(Token token) {
        return token.expiresAtMs() != null && nowMs() >= token.expiresAtMs();
    }

    /** Whether it has expired, or is about to. */
    boolean isDue(Token token) {
        if (token.expiresAtMs() == null) {
            return false;
        }
        long marginMs = Math.min(MAX_MARGIN_MS, (token.expiresAtMs() - token.obtainedAtMs()) / 10);
        return nowMs() >= token.expiresAtMs() - marginMs;
    }

    private long nowMs() {
        return time.now().toEpochMilli();
    }
}
