package dev.dashbot.oauth2;

import dev.dashbot.store.Store;
import dev.dashbot.store.TokenTable;
import dev.dashbot.workspace.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The stored tokens, and how long each is good for. */
record TokenCache(Store store, Timekeeper time) {
    /** Covers a request's way to the API. A short-lived token gives up only a tenth of its life. */
    private static final long MAX_MARGIN_MS = 30_000;

    Optional<Token> find(Client client) {
        return store.read(tables -> tables.tokens().find(client.tokenId())).filter(client::owns);
    }

    List<String> secrets() {
        return store.read(tables -> tables.tokens().secrets());
    }

    Token put(Token token) {
        return store.write(tables -> tables.tokens().put(token));
    }

    Token replace(Token old, Token renewed) {
        ifCurrent(old, tokens -> tokens.put(renewed));
        return renewed;
    }

    void forget(Token token) {
        ifCurrent(token, tokens -> tokens.delete(token.id()));
    }

    void expire(Token token) {
        ifCurrent(token, tokens -> tokens.put(token.expiringAt(nowMs())));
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

    /** Late news of a token must not undo a sign-in, a renewal or a clearing that came in between. */
    private void ifCurrent(Token token, Consumer<TokenTable> change) {
        store.write(tables -> {
            Optional<Token> current = tables.tokens()
                    .find(token.id())
                    .filter(stored -> stored.secrets().equals(token.secrets()));
            current.ifPresent(stored -> change.accept(tables.tokens()));
            return current;
        });
    }

    private long nowMs() {
        return time.now().toEpochMilli();
    }
}
