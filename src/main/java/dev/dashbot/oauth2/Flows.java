package dev.dashbot.oauth2;

import dev.dashbot.base.Problem;
import dev.dashbot.log.Faults;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Peers;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variables;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Gets tokens because the user asks to. A flow lives in the process that began it, which other servers ask. */
public final class Flows {
    /** Enough for a password and a second factor. */
    private static final Duration TIME_LIMIT = Duration.ofMinutes(3);

    /** From its start: long enough for a tab in the background to learn how it ended. */
    private static final Duration KEPT_FOR = Duration.ofMinutes(30);

    /** For another server to say how a flow stands. */
    private static final Duration ASK_LIMIT = Duration.ofSeconds(5);

    /** For another server to redeem a code. */
    private static final Duration REDEEM_LIMIT = Duration.ofSeconds(35);

    /** Each has a thread or a port at most, and a person begins few. */
    private static final int MAX_KEPT = 1000;

    private final Map<String, Attempt> attempts = new ConcurrentHashMap<>();
    private final Store store;
    private final TokenCache cache;
    private final Provider provider;
    private final Timekeeper time;
    private final Executor threads;
    private final Faults faults;
    private final CodeFlow codeFlow;
    private final FlowCall<Flow> lookUp;
    private final FlowCall<Flow> cancel;
    private final FlowCall<CallbackPage> callback;

    Flows(Store store, TokenCache cache, Provider provider, Timekeeper time, Executor threads, Faults faults) {
        this.store = store;
        this.cache = cache;
        this.provider = provider;
        this.time = time;
        this.threads = threads;
        this.faults = faults;
        this.codeFlow = new CodeFlow(provider, threads);
        Peers peers = store.peers();
        lookUp = new FlowCall<>(
                peers, "flow", ASK_LIMIT, Flow.class, id -> attempt(id).map(Attempt::flow));
        cancel = new FlowCall<>(peers, "cancel-flow", ASK_LIMIT, Flow.class, this::cancelHere);
        callback = new FlowCall<>(peers, "callback", REDEEM_LIMIT, CallbackPage.class, codeFlow::receive);
    }

    /** Gets a new token for the unfilled auth, whatever is cached. Blocks until the flow has ended or needs the user. */
    public Flow start(Auth.OAuth2 auth, boolean verifyTls, Home home) {
        Variables variables = store.read(Tables::variables);
        Filler filler = new Filler(variables);
        Secrets secrets = new Secrets(variables);
        secrets.learn(auth);
        Client client = new Client((Auth.OAuth2) auth.mapTexts(filler::fillIfPossible));
        Attempt attempt = new Attempt(
                client,
                verifyTls,
                cache,
                secrets.masker(),
                faults,
                store.authors().pinned());
        keep(attempt);
        attempt.run(() -> {
            // Filled strictly here, so that a circle of variables is the flow's failure.
            auth.mapTexts(filler::fill);
            client.check();
            switch (auth.grant()) {
                case AUTHORIZATION_CODE -> codeFlow.start(attempt, home);
                case DEVICE_CODE -> new DeviceFlow(provider, time, threads).start(attempt);
                case CLIENT_CREDENTIALS, PASSWORD -> attempt.succeed(provider.grant(attempt.call()));
            }
        });
        return attempt.flow();
    }

    public Flow get(String id) {
        return lookUp.run(id).orElseThrow(() -> Problem.notFound("sign-in", id));
    }

    /** A flow that has ended stays as it is. */
    public Flow cancel(String id) {
        return cancel.run(id).orElseThrow(() -> Problem.notFound("sign-in", id));
    }

    /** Takes the query that a browser came back with, and blocks while its code is redeemed. */
    public CallbackPage receive(String query) {
        return callback.run(query).orElse(CallbackPage.UNEXPECTED);
    }

    void cancelAll() {
        attempts.values().forEach(Attempt::cancel);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Timers never fail.
    private void keep(Attempt attempt) {
        if (attempts.size() >= MAX_KEPT) {
            throw Problem.busy("1,000 OAuth 2 sign-ins in 30 minutes");
        }
        String id = attempt.flow().id();
        attempts.put(id, attempt);
        String late = "The sign-in was not finished within 3 minutes. Start it again.";
        time.after(TIME_LIMIT).thenRunAsync(() -> attempt.fail(Flow.Code.TIMEOUT, late), threads);
        time.after(KEPT_FOR).thenRun(() -> attempts.remove(id));
    }

    private Optional<Flow> cancelHere(String id) {
        Optional<Attempt> attempt = attempt(id);
        attempt.ifPresent(Attempt::cancel);
        return attempt.map(Attempt::flow);
    }

    private Optional<Attempt> attempt(String id) {
        return Optional.ofNullable(attempts.get(id));
    }
}
