package dev.dashbot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A client of the server's WebSocket. */
public final class TestSocket implements WebSocket.Listener, AutoCloseable {
    private final BlockingQueue<JsonNode> frames = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final WebSocket socket;

    TestSocket(HttpClient http, URI uri, String token) {
        socket = http.newWebSocketBuilder()
                .header("Authorization", "Bearer " + token)
                .buildAsync(uri, this)
                .join();
    }

    public void send(Object frame) {
        socket.sendText(frame instanceof String text ? text : Json.write(frame), true)
                .join();
    }

    public void chat(String id, String threadId, String text) {
        send(Map.of("type", "chat", "id", id, "threadId", threadId, "text", text));
    }

    /** The frames up to and including the next one that the test accepts. */
    public List<JsonNode> until(Predicate<JsonNode> isLast) throws InterruptedException {
        List<JsonNode> seen = new ArrayList<>();
        do {
            JsonNode frame = frames.poll(30, TimeUnit.SECONDS);
            assertThat(frame).as("another frame after %s", seen).isNotNull();
            ApiReference.checkFrame(frame);
            seen.add(frame);
        } while (!isLast.test(seen.get(seen.size() - 1)));
        return seen;
    }

    /** Skips to the next frame of a type. */
    public JsonNode next(String type) throws InterruptedException {
        List<JsonNode> seen = until(frame -> frame.path("type").asText().equals(type));
        return seen.get(seen.size() - 1);
    }

    /** Skips to the news that something has changed. */
    public void awaitChange(String kind, String id) throws InterruptedException {
        until(frame -> frame.path("kind").asText().equals(kind)
                && frame.path("ids").toString().contains(id));
    }

    /** Waits for the server to close it, and gives the status. */
    public int awaitClose() {
        return closed.orTimeout(30, TimeUnit.SECONDS).join();
    }

    @Override
    public CompletionStage<?> onClose(WebSocket webSocket, int status, String reason) {
        closed.complete(status);
        return null;
    }

    @Override
    public CompletionStage<?> onText(WebSocket webSocket, CharSequence data, boolean last) {
        partial.append(data);
        if (last) {
            frames.add(Json.parse(partial.toString()).orElseThrow());
            partial.setLength(0);
        }
        webSocket.request(1);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }
}
