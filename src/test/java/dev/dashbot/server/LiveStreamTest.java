package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveStreamTest {
    private static final String HEAD = "HTTP/1.1 200 OK\r\nContent-Type: %s\r\nContent-Encoding: %s\r\n\r\n";

    private TestServer app;
    private TestSocket client;

    @BeforeEach
    void start(@TempDir Path data) throws InterruptedException {
        app = new TestServer(data);
        client = app.socket();
        client.send(Map.of("type", "subscribe", "topic", "streams"));
        client.next("subscribed");
    }

    @AfterEach
    void stop() {
        client.close();
        app.close();
    }

    @ParameterizedTest
    @CsvSource({"text/event-stream,identity", "text/event-stream,gzip", "application/x-ndjson,deflate"})
    void pushesWholeCharactersWhileOpenAndKeepsThemOnCancel(String type, String encoding) throws Exception {
        byte[] bytes = "a😀\n\n".getBytes(UTF_8);
        CountDownLatch firstSeen = new CountDownLatch(1);
        try (RawServer api = new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(socket, HEAD.formatted(type, encoding));
            OutputStream body = switch (encoding) {
                case "gzip" -> new GZIPOutputStream(socket.getOutputStream(), true);
                case "deflate" -> new DeflaterOutputStream(socket.getOutputStream(), true);
                default -> socket.getOutputStream();
            };
            body.write(bytes, 0, 3);
            body.flush();
            firstSeen.await();
            body.write(bytes, 3, bytes.length - 3);
            body.flush();
            RawServer.awaitClose(socket);
        })) {
            Request request = app.create(Request.builder().url(api.url()));
            CompletableFuture<Exchange> sent = CompletableFuture.supplyAsync(() -> app.send(request));
            assertThat(nextUpdate().at("/headers/0/value").asText()).isEqualTo(type);
            assertThat(nextUpdate().path("text").asText()).isEqualTo("a");
            firstSeen.countDown();
            assertThat(nextUpdate().path("text").asText()).isEqualTo("😀\n\n");
            app.ok("POST", "/requests/" + request.id() + "/cancel", "");
            assertThat(nextUpdate().path("done").asBoolean()).isTrue();
            assertThat(sent.get().error()).isNull();
            assertThat(sent.get().response().body()).isEqualTo("a😀\n\n");
        }
    }

    @Test
    void boundsTheUpdatesOfAFloodAndKeepsAllOfItInTheExchange() throws Exception {
        String flood = "data: 123456789\n\n".repeat(200_000);
        try (RawServer api = new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(socket, HEAD.formatted("text/event-stream", "identity") + flood);
        })) {
            Exchange exchange = app.send(app.create(Request.builder().url(api.url())));
            List<JsonNode> frames =
                    client.until(frame -> frame.at("/update/done").asBoolean());
            assertThat(frames)
                    .allMatch(frame -> frame.at("/update/text").asText().length() <= 128 * 1024);
            JsonNode last = frames.get(frames.size() - 1).path("update");
            assertThat(last.path("offset").asInt() + last.path("text").asText().length())
                    .isEqualTo(flood.length());
            assertThat(exchange.response().size()).isEqualTo(flood.length());
        }
    }

    private JsonNode nextUpdate() throws InterruptedException {
        return client.next("stream").path("update");
    }
}
