package dev.dashbot.oauth2;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Network;
import dev.dashbot.log.Log;
import dev.dashbot.send.Sender;
import dev.dashbot.send.TokenSource;
import dev.dashbot.workspace.Token;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** OAuth 2 without a workspace: the grants that need no user, with tokens that end with the process. */
public final class MemoryTokens implements TokenShelf {
    private final Map<String, Token> tokens = new ConcurrentHashMap<>();

    private MemoryTokens() {}

    public static TokenSource source(Network network) {
        TokenShelf shelf = new MemoryTokens();
        TokenLog log = new TokenLog(Log.NONE, () -> Variables.of(List.of()), shelf);
        return new TokenSupply(
                new TokenCache(shelf, Timekeeper.SYSTEM),
                new Provider(new Sender(network, id -> Optional.empty()), Timekeeper.SYSTEM, log),
                Executors.newCachedThreadPool(new DaemonThreads("oauth2")));
    }

    @Override
    public Optional<Token> find(String id) {
        return Optional.ofNullable(tokens.get(id));
    }

    @Override
    public List<String> secrets() {
        return tokens.values().stream()
                .flatMap(token -> token.secrets().stream())
                .filter(secret -> !secret.isEmpty())
                .toList();
    }

    @Override
    public void put(Token token) {
        tokens.put(token.id(), token);
    }

    @Override
    public void swap(Token current, @Nullable Token next) {
        tokens.computeIfPresent(current.id(), (id, kept) -> kept.secrets().equals(current.secrets()) ? next : kept);
    }
}
