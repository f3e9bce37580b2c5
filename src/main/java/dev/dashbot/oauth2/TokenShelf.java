package dev.dashbot.oauth2;

import dev.dashbot.store.Store;
import dev.dashbot.workspace.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where tokens are kept. Safe for many threads. */
interface TokenShelf {
    Optional<Token> find(String id);

    List<String> secrets();

    void put(Token token);

    /** Replaces the token, or with null deletes it, unless another has taken its place. */
    void swap(Token current, @Nullable Token next);

    /** Runs a renewal while no other process that shares the shelf renews the same token. */
    default <T> T inTurn(Call call, Supplier<T> renewal) {
        return renewal.get();
    }

    record Stored(Store store) implements TokenShelf {
        @Override
        public <T> T inTurn(Call call, Supplier<T> renewal) {
            Client client = call.client();
            return store.locks()
                    .holding(client.tokenId() + client.proof(), call.timeout(), call.cancellation(), renewal);
        }

        @Override
        public Optional<Token> find(String id) {
            return store.read(tables -> tables.tokens().find(id));
        }

        @Override
        public List<String> secrets() {
            return store.read(tables -> tables.tokens().secrets());
        }

        @Override
        public void put(Token token) {
            store.write(tables -> tables.tokens().put(token));
        }

        @Override
        public void swap(Token current, @Nullable Token next) {
            store.write(tables -> {
                Optional<Token> found = tables.tokens()
                        .find(current.id())
                        .filter(stored -> stored.secrets().equals(current.secrets()));
                if (found.isPresent() && next == null) {
                    tables.tokens().delete(current.id());
                } else if (found.isPresent() && next != null) {
                    tables.tokens().put(next);
                }
                return found;
            });
        }
    }
}
