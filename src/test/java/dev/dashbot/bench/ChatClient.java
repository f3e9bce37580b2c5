package dev.dashbot.bench;

import dev.dashbot.base.Json;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** One WebSocket that has one chat at a time, and notes when its frames come. */
final class ChatClient implements WebSocket.Listener {
    /** It counts from the sending of the question. */
    record Times(long firstDeltaNanos) {}

    private final StringBuilder frame = new StringBuilder();
    private final WebSocket socket;
    private CompletableFuture<Times> answered = new CompletableFuture<>();
    private long askedAt;
    private long firstDeltaNanos;

    ChatClient(Serving server) {
        socket = server.socket(this);
    }

    synchronized CompletableFuture<Times> ask(String threadId, String text) {
        String chat =
                Json.write(Map.of("type", "chat", "id", "1", "threadId", threadId, "text", text, "task", "general"));
        CompletableFuture<Times> times = new CompletableFuture<>();
        answered = times;
        firstDeltaNanos = 0;
        askedAt = System.nanoTime();
        return socket.sendText(chat, true).thenCompose(sent -> times).orTimeout(2, TimeUnit.MINUTES);
    }

    void hangUp() {
        socket.abort();
    }

    @Override
    public synchronized CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
        long nanos = System.nanoTime() - askedAt;
        frame.append(part);
        if (isLast) {
            take(frame.toString(), nanos);
            frame.setLength(0);
        }
        from.request(1);
        return null;
    }

    private void take(String json, long nanos) {
        if (json.contains("\"type\":\"delta\"")) {
            firstDeltaNanos = firstDeltaNanos == 0 ? nanos : firstDeltaNanos;
        } else if (json.contains("\"type\":\"reply\"") && firstDeltaNanos > 0 && json.contains("\"modelError\":null")) {
            answered.complete(new Times(firstDeltaNanos));
        } else if (!json.contains("\"type\":\"changed\"")) {
            answered.completeExceptionally(new IllegalStateException("The chat didn't stream: " + json));
        }
    }
}
