package dev.dashbot.bench;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelStub;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;

/**
 * What Dashbot adds to a model's first token: from a chat frame to its first delta, less the time that the stub model
 * itself takes from reading the call to writing that token.
 */
final class ChatTurn implements Work {
    private static final int WARM_UP_TURNS = 100;
    private static final int TURNS = 200;
    private static final double GOAL_MS = 15;

    /** As a real model does, the stub thinks a while, so that the turns don't run into each other's writes. */
    private static final long THINKING_MS = 20;

    private final BlockingQueue<Long> modelNanos = new LinkedBlockingQueue<>();

    @Override
    public String name() {
        return "chat";
    }

    @Override
    public void measure(Rig rig, Table table) throws Exception {
        try (ModelStub model = new ModelStub("openai")) {
            model.script(call -> {
                long start = System.nanoTime();
                Thread.sleep(THINKING_MS);
                modelNanos.add(System.nanoTime() - start);
                call.piece("{\"explanation\":\"The");
                Thread.sleep(THINKING_MS);
                call.text(" orders are all open.\",\"actions\":[]}").finish();
            });
            Figure usual = turns(rig, model, "**a chat turn's first delta**, with a 5 kB response", 50);
            table.add(usual, "", "at most 15 ms", usual.medianMs() <= GOAL_MS);
            table.addTenfold(turns(rig, model, "the same with 50 kB", 500), usual);
        }
    }

    /** All in one request's thread, so each turn has a full history. */
    private Figure turns(Rig rig, ModelStub model, String name, int orders) throws Exception {
        ProcessBuilder command = rig.dashbot("chat-" + orders, "serve", "--port", "0", "--no-open");
        command.environment().putAll(model.environment());
        try (LoopbackApi api = new LoopbackApi(orders(orders));
                Serving server = new Serving(command, process -> {});
                MemoryWatch memory = new MemoryWatch()) {
            Map<String, Object> request = Map.of(
                    "url", api.url() + "/orders", "auth", Map.of("type", "bearer", "token", "a-token-for-the-shop"));
            String id = server.post("/requests", request).get("id").asText();
            server.post("/requests/" + id + "/send", Map.of());
            ChatClient client = new ChatClient(server);
            List<Double> added = new ArrayList<>();
            for (int turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
                long nanos = client.ask(id, "Is order " + turn + " still open?")
                        .join()
                        .firstDeltaNanos();
                added.add((nanos - modelNanos.take()) / 1e6);
            }
            memory.look(server.process());
            return new Figure(name, Figure.median(added.subList(WARM_UP_TURNS, added.size())), memory.peakMb());
        }
    }

    private static String orders(int count) {
        return Json.write(IntStream.range(0, count)
                .mapToObj(id -> Map.of(
                        "id",
                        id,
                        "state",
                        "open",
                        "placed",
                        "2026-03-01T10:00:00Z",
                        "item",
                        "A lamp",
                        "postcode",
                        "N1 7GU",
                        "cents",
                        4900))
                .toList());
    }
}
