package dev.dashbot.server;

import static dev.dashbot.testing.Envelopes.action;
import static dev.dashbot.testing.Envelopes.envelope;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTest {
    @AutoClose
    private final ModelStub model = new ModelStub("openai");

    private TestServer app;
    private TestSocket client;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(data, model.environment());
        client = app.socket();
    }

    @AfterEach
    void stop() {
        client.close();
        app.close();
    }

    @Test
    void streamsRepliesAppliesAndTellsEveryClient() throws InterruptedException {
        Request request = app.create(Request.builder());
        String explanation = "Add \"it\":\né ✅";
        model.say(envelope(explanation, action("add_header", "X-A", "1")));
        client.chat("c", request.id(), "hello");
        List<JsonNode> frames = client.until(frame -> frame.has("message"));
        assertThat(frames.stream().map(frame -> frame.path("text").asText()).collect(joining()))
                .isEqualTo(explanation);
        try (TestSocket watcher = app.socket()) {
            client.send(Map.of(
                    "type",
                    "apply",
                    "id",
                    7,
                    "actionId",
                    frames.get(frames.size() - 1).at("/message/actions/0/id")));
            assertThat(client.next("applied").toString()).contains("\"id\":7", request.id());
            watcher.awaitChange("request", request.id());
        }
    }

    @Test
    void appendsNoSecondAttemptToWhatWasStreamed() throws InterruptedException {
        model.say("{\"explanation\":\"First", envelope("Second."));
        client.chat("c", "global", "hello");
        assertThat(client.until(frame -> frame.has("message")).stream()
                        .map(frame -> frame.path("text").asText())
                        .collect(joining()))
                .isEqualTo("First");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"explanation\":\"Start"})
    void cancellingClosesTheModelsConnectionAndStoresNoReply(String start) throws InterruptedException {
        ModelStub.Hold hold = model.hold(start, "\"}");
        client.chat("c", "global", "hello");
        ModelCall call = hold.awaitHeld();
        client.send(Map.of("type", "cancel", "id", "c"));
        assertThat(client.next("cancelled").path("id").asText()).isEqualTo("c");
        call.awaitClosed();
        assertThat(app.thread("global")).singleElement().isInstanceOf(Message.Question.class);
    }

    @Test
    void aHeldReplyBlocksNobodyAndOutlivesItsSocket() throws InterruptedException {
        ModelStub.Hold hold = model.hold("{\"explanation\":\"Still", " here.\"}");
        Request request = app.create(Request.builder());
        try (TestSocket leaving = app.socket()) {
            leaving.chat("slow", request.id(), "hello");
            hold.awaitHeld();
            model.say(envelope("Quick."));
            leaving.chat("quick", "global", "hello");
            assertThat(leaving.next("reply").path("id").asText()).isEqualTo("quick");
        }
        hold.release();
        while (app.thread(request.id()).size() < 2) {
            client.awaitChange("thread", request.id());
        }
        assertThat(((Message.Reply) app.thread(request.id()).get(1)).explanation())
                .isEqualTo("Still here.");
    }

    @Test
    void dropsAClientThatStopsReading() throws Exception {
        try (Socket deaf = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            RawServer.write(
                    deaf,
                    "GET /ws HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + TestServer.TOKEN
                            + "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n");
            assertThat(RawServer.readHead(deaf)).startsWith("HTTP/1.1 101");
            // A masked text frame whose long id comes back in each error.
            byte[] payload = Json.write(Map.of("id", "x".repeat(60_000))).getBytes(UTF_8);
            byte[] frame = ByteBuffer.allocate(payload.length + 8)
                    .put((byte) 0x81)
                    .put((byte) 0xFE)
                    .putShort((short) payload.length)
                    .putInt(0)
                    .put(payload)
                    .array();
            assertThatThrownBy(() -> {
                        for (int count = 0; count < 5000; count++) {
                            deaf.getOutputStream().write(frame);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        client.awaitChange("request", app.create(Request.builder()).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {not json                                                    | invalid_json
            [1]                                                          | invalid_field
            {"type":"dance","id":"x"}                                    | invalid_frame
            {"type":"chat","id":"x","text":"hi"}                         | invalid_frame
            {"type":"chat","id":"x","threadId":"global"}                 | empty_message
            {"type":"chat","id":"x","threadId":"global","text":{}}       | invalid_field
            {"type":"chat","id":"x","threadId":"global","task":"dance"}  | unknown_task
            {"type":"chat","id":"x","threadId":"gone","text":"hi"}       | not_found
            {"type":"cancel","id":"x"}                                   | not_running
            {"type":"apply","id":"x","actionId":"gone"}                  | not_found
            """)
    void answersABadFrameAndStaysOpen(String frame, String code) throws InterruptedException {
        client.send(frame);
        JsonNode error = client.next("error");
        assertThat(error.path("code").asText()).isEqualTo(code);
        assertThat(error.path("id").textValue()).isEqualTo(frame.contains("\"x\"") ? "x" : null);
        assertThat(app.thread("global")).isEmpty();
        client.awaitChange("request", app.create(Request.builder()).id());
    }
}
