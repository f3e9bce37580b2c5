package dev.dashbot.oauth2;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Network;
import dev.dashbot.log.Faults;
import dev.dashbot.log.Log;
import dev.dashbot.send.Sender;
import dev.dashbot.send.TokenSource;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** One workspace's OAuth 2: tokens for sends, sign-ins for the user, and the cache that they share. */
public final class OAuth2Service implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("oauth2"));
    private final TokenSource source;
    private final Flows flows;
    private final Tokens tokens;

    public OAuth2Service(Store store, Network network, Timekeeper time, Log log, Faults faults) {
        TokenShelf shelf = new TokenShelf.Stored(store);
        TokenCache cache = new TokenCache(shelf, time);
        TokenLog tokenLog = new TokenLog(log, () -> store.read(Tables::variables), shelf);
        Provider provider = new Provider(new Sender(network, id -> Optional.empty()), time, tokenLog);
        source = new TokenSupply(cache, provider, store.authors().carrying(threads));
        flows = new Flows(store, cache, provider, time, threads, faults);
        tokens = new Tokens(store);
    }

    public TokenSource source() {
        return source;
    }

    public Flows flows() {
        return flows;
    }

    public Tokens tokens() {
        return tokens;
    }

    @Override
    public void close() {
        flows.cancelAll();
        threads.shutdown();
    }
}
