package dev.dashbot.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's process, from its ready line on. */
final class Serving implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("is ready at (http://[^/]+)");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final String origin;
    private final double startMs;

    Serving(ProcessBuilder command, Consumer<Process> onStart) throws IOException {
        long start = System.nanoTime();
        process = command.start();
        onStart.accept(process);
        Matcher line = READY.matcher(process.inputReader(UTF_8)
                .lines()
                .filter(READY.asPredicate())
                .findFirst()
                .orElse(""));
        startMs = (System.nanoTime() - start) / 1e6;
        if (!line.find()) {
            process.destroy();
            throw new IOException("The server didn't start: "
                    + Files.readString(command.redirectError().file().toPath()));
        }
        origin = line.group(1);
    }

    double startMs() {
        return startMs;
    }

    Process process() {
        return process;
    }

    void checkHealth() throws IOException, InterruptedException {
        answer(HttpRequest.newBuilder(URI.create(origin + "/health")));
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return Json.read(
                answer(HttpRequest.newBuilder(URI.create(origin + "/api/v1" + path))
                        .header("Authorization", "Bearer " + Rig.TOKEN)
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))),
                JsonNode.class);
    }

    WebSocket socket(WebSocket.Listener listener) {
        return http.newWebSocketBuilder()
                .header("Authorization", "Bearer " + Rig.TOKEN)
                .buildAsync(URI.create(origin.replace("http", "ws") + "/ws"), listener)
                .join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private String answer(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response.uri() + " answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }
}
