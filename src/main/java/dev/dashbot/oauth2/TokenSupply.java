package dev.dashbot.oauth2;

import dev.dashbot.base.Cancellation;
import dev.dashbot.send.TokenSource;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Token;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/** Gives each send a token: the cached one, else a refreshed one, else a new one if the grant needs no user. */
final class TokenSupply implements TokenSource {
    private static final String SIGN_IN = "To get a new token, sign in from the Auth tab.";

    /** A grant ends with the last send that waits for it. This only stops a stream of sends from keeping a dead one. */
    private static final Duration GRANT_LIMIT = Duration.ofMinutes(5);

    /** A refresh outlives its sends, since its answer may hold the only refresh token that is still valid. */
    private static final Duration REFRESH_LIMIT = Duration.ofMinutes(1);

    /** The errors after which a refresh token is of no more use. */
    private static final Set<String> REVOKED = Set.of("invalid_grant", "invalid_token", "bad_refresh_token");

    private final TokenCache cache;
    private final Provider provider;
    private final SharedWork<Access> renewals;

    TokenSupply(TokenCache cache, Provider provider, Executor threads) {
        this.cache = cache;
        this.provider = provider;
        this.renewals = new SharedWork<>(threads);
    }

    @Override
    public Access access(Auth.OAuth2 auth, boolean verifyTls, Cancellation ended) {
        Client client = new Client(auth);
        try {
            client.check();
            Optional<Token> cached = cache.find(client);
            if (cached.isPresent() && !cache.isDue(cached.get())) {
                return access(client, cached.get());
            }
            boolean refreshes = cached.filter(Token::hasRefreshToken).isPresent();
            Duration limit = refreshes ? REFRESH_LIMIT : GRANT_LIMIT;
            return renewals.await(
                    client.tokenId() + client.proof(),
                    refreshes,
                    ended,
                    abandoned -> renewInTurn(new Call(client, verifyTls, limit, abandoned)));
        } catch (OAuthFailure failure) {
            throw failure.toProblem();
        }
    }

    @Override
    public boolean hasFreshToken(Auth.OAuth2 auth) {
        return cache.find(new Client(auth)).filter(token -> !cache.isDue(token)).isPresent();
    }

    @Override
    public List<String> secrets() {
        return cache.secrets();
    }

    private Access renewInTurn(Call call) {
        return cache.shelf().inTurn(call, () -> renew(call));
    }

    /** Reads the cache again, since a renewal may have ended just before this one began. */
    private Access renew(Call call) {
        Client client = call.client();
        Token old = cache.find(client).orElse(null);
        if (old != null && !cache.isDue(old)) {
            return access(client, old);
        } else if (old != null && old.hasRefreshToken()) {
            return refresh(call, old);
        } else if (!client.needsUser()) {
            return access(client, cache.put(provider.grant(call)));
        } else if (old != null && !cache.isExpired(old)) {
            return access(client, old);
        }
        String cause = old == null
                ? "There is no OAuth 2 token for this client and scope. "
                : "The OAuth 2 token has expired and can't be refreshed. ";
        throw new OAuthFailure(Flow.Code.REFUSED, cause + SIGN_IN);
    }

    private Access refresh(Call call, Token old) {
        try {
            return access(call.client(), cache.replace(old, provider.refresh(call, old)));
        } catch (OAuthFailure failure) {
            return afterFailedRefresh(call, old, failure);
        }
    }

    private Access afterFailedRefresh(Call call, Token old, OAuthFailure failure) {
        Client client = call.client();
        // Another process may have used the refresh token first.
        Optional<Token> newer = cache.find(client).filter(token -> !cache.isDue(token));
        if (newer.isPresent()) {
            return access(client, newer.get());
        }
        boolean isRevoked = REVOKED.contains(failure.providerError());
        if (isRevoked) {
            cache.forget(old);
        }
        String cause = "The OAuth 2 token could not be refreshed. " + failure.detail();
        if (failure.code() == Flow.Code.UNAVAILABLE && !cache.isExpired(old)) {
            return access(client, old, cause + " The old one was sent, and is about to expire.");
        } else if (!client.needsUser()) {
            return access(client, cache.put(provider.grant(call)));
        }
        throw new OAuthFailure(failure.code(), cause + " " + SIGN_IN);
    }

    private Access access(Client client, Token token, String... warnings) {
        return new Access(token.accessToken(), token.secrets(), List.of(warnings), () -> rejected(client, token));
    }

    /** A token that only the user can replace is kept: it may still be good for other requests. */
    private String rejected(Client client, Token token) {
        if (client.needsUser() && !token.hasRefreshToken()) {
            return "The API answered 401 to the OAuth 2 token, which can't be refreshed. " + SIGN_IN;
        }
        cache.expire(token);
        return "The API answered 401 to the OAuth 2 token. The request was not sent again; the next send gets a fresh token.";
    }
}
