package dev.dashbot.bench;

import dev.dashbot.testing.ModelStub;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** How much longer many chats take than one, each on a socket and in a thread of its own, with a slow model. */
final class ManyChats implements Work {
    private static final int CHATS = 500;
    private static final int WARM_UP_CHATS = 100;
    private static final int ROUNDS = 3;
    private static final double GOAL = 1.5;

    /** A reply of six seconds. */
    private static final int PIECES = 30;

    private static final long PAUSE_MS = 200;

    @Override
    public String name() {
        return "load";
    }

    @Override
    public void measure(Rig rig, Table table) throws Exception {
        try (ModelStub model = new ModelStub("openai")) {
            model.script(call -> {
                call.piece("{\"explanation\":\"");
                for (int piece = 0; piece < PIECES; piece++) {
                    Thread.sleep(PAUSE_MS);
                    call.piece("more words");
                }
                call.piece("\",\"actions\":[]}").finish();
            });
            ProcessBuilder command = rig.dashbot("load", "serve", "--port", "0", "--no-open");
            command.environment().putAll(model.environment());
            command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx512m");
            try (Serving server = new Serving(command, process -> {});
                    MemoryWatch memory = new MemoryWatch()) {
                chatMs(server, WARM_UP_CHATS);
                double oneMs = chatMs(server, 1);
                List<Double> rounds = new ArrayList<>();
                while (rounds.size() < ROUNDS) {
                    rounds.add(chatMs(server, CHATS));
                }
                memory.look(server.process());
                Figure many =
                        new Figure("**500 chats at once**, in a 512 MB heap", Figure.median(rounds), memory.peakMb());
                double ratio = many.medianMs() / oneMs;
                table.add(many, String.format(Locale.ROOT, "%.2f× one chat", ratio), "at most 1.50×", ratio <= GOAL);
            }
        }
    }

    private static double chatMs(Serving server, int count) throws IOException, InterruptedException {
        List<String> threadIds = new ArrayList<>();
        while (threadIds.size() < count) {
            threadIds.add(server.post("/requests", Map.of("url", "http://shop.test/orders"))
                    .get("id")
                    .asText());
        }
        Map<String, ChatClient> clients = new LinkedHashMap<>();
        threadIds.forEach(id -> clients.put(id, new ChatClient(server)));
        long start = System.nanoTime();
        List<CompletableFuture<ChatClient.Times>> chats = threadIds.stream()
                .map(id -> clients.get(id).ask(id, "What does this request do?"))
                .toList();
        chats.forEach(CompletableFuture::join);
        double ms = (System.nanoTime() - start) / 1e6;
        clients.values().forEach(ChatClient::hangUp);
        return ms;
    }
}
