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
    private static final long MAX_UNSENT_CHARACTERS = 8L * 1024 * 1024;

    private final Session session;
    private final AtomicLong unsent = new AtomicLong();
    private final Map<JsonNode, Cancellation> chats = new ConcurrentHashMap<>();

    Client(Session session) {
        this.session = session;
    }

    /** The chats in progress, by the client's id for them. */
    Map<JsonNode, Cancellation> chats() {
        return chats;
    }

    void send(Frame frame) {
        send(Json.write(frame));
    }

    void send(String json) {
        int length = json.length();
        if (unsent.getAndAdd(length) > MAX_UNSENT_CHARACTERS) {
            session.disconnect();
        } else {
            session.sendText(json, Callback.from(() -> unsent.addAndGet(-length), failure -> session.disconnect()));
        }
    }
}
