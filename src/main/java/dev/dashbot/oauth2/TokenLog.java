package dev.dashbot.oauth2;

import dev.dashbot.http.Target;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.LogEntry.Level;
import dev.dashbot.workspace.Token;
import dev.dashbot.workspace.Variables;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Words the log's entries about calls to a token URL. They name no request, since requests share a token. */
record TokenLog(Log log, Supplier<Variables> variables, TokenShelf tokens) {
    /** How a provider answers a device's polling while the user is still signing in. */
    private static final Set<String> WAITING = Set.of("authorization_pending", "slow_down");

    void requested(Client client, boolean isRefresh) {
        add(Level.DEBUG, client, "OAuth 2 %s requested from %s".formatted(subject(isRefresh), place(client)), "");
    }

    void received(Client client, boolean isRefresh, Token token) {
        Long expiry = token.expiresAtMs();
        add(
                Level.INFO,
                client,
                "OAuth 2 token %s by %s".formatted(isRefresh ? "refreshed" : "issued", place(client)),
                "\nExpires: " + (expiry == null ? "not said" : Instant.ofEpochMilli(expiry)));
    }

    /** A failed refresh is only a warning: a new grant may follow it. */
    void failed(Client client, boolean isRefresh, OAuthFailure failure) {
        if (!WAITING.contains(failure.providerError())) {
            String outcome = failure.code() == Flow.Code.REFUSED ? "refused by" : "failed at";
            add(
                    isRefresh ? Level.WARN : Level.ERROR,
                    client,
                    "OAuth 2 %s %s %s. %s".formatted(subject(isRefresh), outcome, place(client), failure.detail()),
                    "");
        }
    }

    private static String subject(boolean isRefresh) {
        return isRefresh ? "refresh" : "token";
    }

    /** Without the query and the user, which may be credentials. */
    private static String place(Client client) {
        Target url = client.tokenUrl();
        return url.origin() + url.path();
    }

    /** A secret variable may have filled any field of the client. */
    private void add(Level level, Client client, String message, String moreDetail) {
        Secrets secrets = new Secrets(variables.get());
        secrets.learn(client.auth());
        tokens.secrets().forEach(secrets::learnValue);
        String detail = "Grant: %s\nClient: %s\nScope: %s%s"
                .formatted(
                        client.auth().grant().name().toLowerCase(Locale.ROOT),
                        client.auth().clientId(),
                        client.scope().isEmpty() ? "none" : client.scope(),
                        moreDetail);
        log.add(LogEntry.of(
                level,
                LogEntry.Source.NETWORK,
                "",
                secrets.masker().mask(message),
                secrets.masker().mask(detail)));
    }
}
