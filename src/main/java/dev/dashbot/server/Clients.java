package dev.dashbot.server;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.send.StreamUpdate;
import dev.dashbot.store.Kind;
import io.javalin.websocket.WsConnectContext;
import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.StatusCode;

/** The open WebSockets, and what is pushed to them: news of changes, the log and event streams. */
final class Clients {
    private static final int MAX_SOCKETS = 2000;

    private final Map<String, Client> bySession = new ConcurrentHashMap<>();
    private final LogSubscribers logSubscribers = new LogSubscribers();
    private final Set<Client> streamSubscribers = ConcurrentHashMap.newKeySet();
    private final AtomicLong unsent = new AtomicLong();
    private final Callers callers;

    Clients(Callers callers) {
        this.callers = callers;
    }

    void add(WsConnectContext context) {
        Client client = new Client(context.session, requireNonNull(context.attribute(Caller.ATTRIBUTE)), unsent);
        if (count() >= MAX_SOCKETS) {
            client.close(
                    StatusCode.TRY_AGAIN_LATER,
                    Problem.busy("2,000 open sockets").detail());
            return;
        }
        bySession.put(context.sessionId(), client);
        // Its token may have been revoked since the upgrade.
        dropIfRevoked(context.sessionId(), client);
    }

    /** Empty once it is closed or dropped. */
    Optional<Client> find(WsContext context) {
        return Optional.ofNullable(bySession.get(context.sessionId()));
    }

    void remove(String sessionId) {
        Client client = bySession.remove(sessionId);
        if (client != null) {
            logSubscribers.remove(client);
            streamSubscribers.remove(client);
        }
    }

    int count() {
        return bySession.size();
    }

    LogSubscribers logSubscribers() {
        return logSubscribers;
    }

    Set<Client> streamSubscribers() {
        return streamSubscribers;
    }

    void announce(Kind kind, Set<String> ids) {
        if (kind == Kind.ACCESS) {
            bySession.forEach(this::dropIfRevoked);
            return;
        }
        String json = Json.write(new Frame.Changed(kind, ids));
        bySession.values().forEach(client -> client.send(json));
    }

    void relay(StreamUpdate update) {
        String json = Json.write(new Frame.Streamed(update));
        streamSubscribers.forEach(client -> client.send(json));
    }

    /** For a frame that would change something, which shouldn't depend on the news having come. */
    void checkToken(Client client) {
        if (callers.isRevoked(client.caller())) {
            throw new Problem(
                    Problem.Kind.UNAUTHORIZED, "unauthorized", "The access token was revoked. Connect with another.");
        }
    }

    private void dropIfRevoked(String sessionId, Client client) {
        if (callers.isRevoked(client.caller())) {
            remove(sessionId);
            client.close(StatusCode.POLICY_VIOLATION, "The access token was revoked.");
        }
    }
}
