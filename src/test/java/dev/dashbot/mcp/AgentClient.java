package dev.dashbot.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.services.Services;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.SecretKey;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/** An MCP client of raw JSON-RPC, joined by pipes to a server with its own services, as a second process has. */
final class AgentClient implements AutoCloseable {
    record Answer(String text, boolean isError) {
        JsonNode json() {
            return Json.parse(text).orElseThrow(() -> new AssertionError("Not JSON: " + text));
        }

        String at(String pointer) {
            return json().at(pointer).asText();
        }
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
    private final AtomicInteger lastId = new AtomicInteger();
    private final Services services;
    private final OutputStream toServer;
    private final Future<?> serving;

    AgentClient(Path data, boolean allowsUnsafe) throws IOException {
        Map<String, String> settings = Map.of("DASHBOT_PROVIDER", "none");
        services = Services.open(DataFolder.open(data), SecretKey.OF_FOLDER, settings);
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        toServer = Channels.newOutputStream(in.sink());
        serving = threads.submit(() -> {
            try (OutputStream output = Channels.newOutputStream(out.sink())) {
                new AgentServer(services, settings, allowsUnsafe).serve(Channels.newInputStream(in.source()), output);
            }
            return null;
        });
        threads.execute(() -> new BufferedReader(Channels.newReader(out.source(), UTF_8))
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .forEach(message -> answerTo(message.path("id").asText()).complete(message)));
        request(
                        "initialize",
                        Map.of(
                                "protocolVersion",
                                "2025-06-18",
                                "capabilities",
                                Map.of(),
                                "clientInfo",
                                Map.of("name", "test\nagent", "version", "1")))
                .join();
        tell("notifications/initialized", Map.of());
    }

    CompletableFuture<JsonNode> answerTo(String id) {
        return answers.computeIfAbsent(id, unused -> new CompletableFuture<JsonNode>().orTimeout(90, TimeUnit.SECONDS));
    }

    int lastId() {
        return lastId.get();
    }

    CompletableFuture<JsonNode> request(String method, Object params) {
        int id = lastId.incrementAndGet();
        writeLine(Json.write(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params)));
        return answerTo(Integer.toString(id));
    }

    void tell(String method, Object params) {
        writeLine(Json.write(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
    }

    /** Arguments are names and values in turn. */
    CompletableFuture<Answer> start(String tool, Object... arguments) {
        Map<Object, Object> named = new HashMap<>();
        for (int index = 0; index < arguments.length; index += 2) {
            named.put(arguments[index], arguments[index + 1]);
        }
        return request("tools/call", Map.of("name", tool, "arguments", named))
                .thenApply(message -> new Answer(
                        message.at("/result/content/0/text").asText(),
                        message.at("/result/isError").asBoolean(true)));
    }

    Answer ok(String tool, Object... arguments) {
        Answer answer = start(tool, arguments).join();
        assertThat(answer.isError()).as(answer.text()).isFalse();
        return answer;
    }

    String error(String tool, Object... arguments) {
        Answer answer = start(tool, arguments).join();
        assertThat(answer.isError()).as(answer.text()).isTrue();
        return answer.text();
    }

    synchronized void writeLine(String line) {
        try {
            toServer.write((line + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes the server's input, which has to end it. */
    @Override
    public void close() throws IOException, ExecutionException, InterruptedException, TimeoutException {
        toServer.close();
        serving.get(90, TimeUnit.SECONDS);
        services.close();
        threads.shutdown();
    }
}
