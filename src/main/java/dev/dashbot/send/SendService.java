package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Sends stored requests, and keeps the exchanges. */
public final class SendService {
    private static final String CANCEL = "cancel-send";
    private static final Duration CANCEL_LIMIT = Duration.ofSeconds(5);

    private final Store store;
    private final ScriptedSender sender;
    private final Map<Cancellation, String> requestIdsInFlight = new ConcurrentHashMap<>();
    private final List<StreamUpdate.Listener> listeners = new CopyOnWriteArrayList<>();

    public SendService(Store store, ScriptedSender sender) {
        this.store = store;
        this.sender = sender;
        store.peers().answer(CANCEL, requestId -> Optional.of(Integer.toString(cancelHere(requestId))));
    }

    /** Tells the listener of every event stream that a send opens from now on. */
    public void watchStreams(StreamUpdate.Listener listener) {
        listeners.add(listener);
    }

    /** Blocks until the exchange is stored. */
    public Exchange send(String requestId) {
        return send(requestId, Restriction.NONE, new Cancellation());
    }

    public Exchange send(String requestId, Restriction restriction, Cancellation cancellation) {
        return send(requestId, VariableStore.of(store), restriction, cancellation);
    }

    /** The same with any variables, for a send that may do only what the restriction allows. */
    public Exchange send(
            String requestId, VariableStore variables, Restriction restriction, Cancellation cancellation) {
        requestIdsInFlight.put(cancellation, requestId);
        try {
            Request stored = store.read(tables -> tables.requests().get(requestId));
            Sender.Result result = sender.under(restriction)
                    .send(
                            store.read(tables -> tables.withEffectiveAuth(stored)),
                            variables,
                            cancellation,
                            this::announce);
            return store.write(
                    tables -> tables.exchanges().add(stored, result.exchange(), result.body(), result.echoes()));
        } finally {
            requestIdsInFlight.remove(cancellation);
        }
    }

    /** Ends the request's running sends on every server, and gives their number. */
    public int cancel(String requestId) {
        return cancelHere(requestId)
                + store.peers().ask(CANCEL, requestId, CANCEL_LIMIT).stream()
                        .mapToInt(Integer::parseInt)
                        .sum();
    }

    private int cancelHere(String requestId) {
        List<Cancellation> running = requestIdsInFlight.entrySet().stream()
                .filter(send -> send.getValue().equals(requestId))
                .map(Map.Entry::getKey)
                .toList();
        running.forEach(Cancellation::cancel);
        return running.size();
    }

    public void cancelAll() {
        requestIdsInFlight.keySet().forEach(Cancellation::cancel);
    }

    private void announce(StreamUpdate update) {
        listeners.forEach(listener -> listener.onUpdate(update));
    }
}
