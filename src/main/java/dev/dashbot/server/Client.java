package dev.dashbot.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** One open WebSocket. Sending never blocks: a client that stops reading is dropped, and holds up nobody. */
final class Client {
    /** What a client may leave unread: many replies' worth, and little beside the heap. */
    private static final long MAX_UNSENT = 8L * 1024 * 1024;

    /** Past this for all clients together, each may leave only a little. */
    private static final long MAX_UNSENT_BY_ALL = 64L * 1024 * 1024;

    private static final long MAX_UNSENT_WHEN_TIGHT = 32L * 1024;

    private final Session session;
    private final Caller caller;
    private final AtomicLong unsent = new AtomicLong();
    private final AtomicLong unsentByAll;
    private final Map<JsonNode, Cancellation> chats = new ConcurrentHashMap<>();

    /** Both counts are in characters. */
    Client(Session session, Caller caller, AtomicLong unsentByAll) {
        this.session = session;
        this.caller = caller;
        this.unsentByAll = unsentByAll;
    }

    Caller caller() {
        return caller;
    }

    /** The chats in progress, by the client's id for them. */
    Map<JsonNode, Cancellation> chats() {
        return chats;
    }

    void send(Frame frame) {
        send(Json.write(frame));
    }

    void send(String json) {
        if (unsent.get() > (unsentByAll.get() > MAX_UNSENT_BY_ALL ? MAX_UNSENT_WHEN_TIGHT : MAX_UNSENT)) {
            session.disconnect();
            return;
        }
        int length = json.length();
        count(length);
        session.sendText(json, Callback.from(() -> count(-length), failure -> {
            count(-length);
            session.disconnect();
        }));
    }

    void close(int status, String reason) {
        session.close(status, reason, Callback.NOOP);
    }

    private void count(int characters) {
        unsent.addAndGet(characters);
        unsentByAll.addAndGet(characters);
    }
}
