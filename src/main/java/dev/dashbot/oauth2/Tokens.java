package dev.dashbot.oauth2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Token;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cached tokens, for their owner to inspect and clear. */
public final class Tokens {
    /**
     * All about a token but the token. Times are in ISO 8601.
     *
     * @param claims the payload, if the access token is a JWT
     */
    public record Summary(
            String id,
            String tokenUrl,
            String clientId,
            String username,
            String scope,
            String obtainedAt,
            @Nullable String expiresAt,
            boolean hasRefreshToken,
            @Nullable JsonNode claims) {}

    private final Store store;

    Tokens(Store store) {
        this.store = store;
    }

    /** The token that a send with this unfilled auth would use or renew. */
    public Optional<Summary> lookUp(Auth.OAuth2 auth) {
        return store.read(tables -> {
            Filler filler = new Filler(tables.variables());
            Client client = new Client((Auth.OAuth2) auth.mapTexts(filler::fillIfPossible));
            return tables.tokens()
                    .find(client.tokenId())
                    .filter(client::owns)
                    .map(token -> summary(token, masker(tables)));
        });
    }

    public Page<Summary> list(Page.Range range) {
        return store.read(tables -> {
            Page<Token> page = tables.tokens().list(range);
            Masker masker = masker(tables);
            return new Page<>(
                    page.items().stream().map(token -> summary(token, masker)).toList(), page.next());
        });
    }

    /** The access token in clear. */
    public String reveal(String id) {
        return store.read(tables -> tables.tokens().get(id)).accessToken();
    }

    /** Forgets the token without telling the provider, and gives the change's id. */
    public String delete(String id) {
        return store.write(tables -> tables.tokens().delete(id));
    }

    /** A token may stem from any environment. */
    private static Masker masker(Tables tables) {
        Secrets secrets = new Secrets(tables.variables());
        tables.environments()
                .all()
                .forEach(environment -> environment.variables().forEach(secrets::learn));
        return secrets.masker();
    }

    private static Summary summary(Token token, Masker masker) {
        return new Summary(
                token.id(),
                masker.mask(token.tokenUrl()),
                masker.mask(token.clientId()),
                masker.mask(token.username()),
                masker.mask(token.scope()),
                Instant.ofEpochMilli(token.obtainedAtMs()).toString(),
                token.expiresAtMs() == null
                        ? null
                        : Instant.ofEpochMilli(token.expiresAtMs()).toString(),
                token.hasRefreshToken(),
                Claims.of(token.accessToken()).orElse(null));
    }
}
