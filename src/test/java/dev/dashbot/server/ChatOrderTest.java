package dev.dashbot.server;

import static dev.dashbot.testing.Envelopes.envelope;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Times;
import dev.dashbot.store.OpenQuestionTable;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Message;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChatOrderTest {
    private final ModelStub model = new ModelStub("openai");

    @TempDir
    Path data;

    @AfterEach
    void close() {
        model.close();
    }

    @Test
    void chatsInAThreadTakeTurnsAcrossServersAndCanBeCancelledWhileTheyWait() throws InterruptedException {
        try (TestServer first = start();
                TestSocket near = first.socket()) {
            ModelStub.Hold hold = model.hold("{\"explanation\":\"Slow", ".\"}");
            near.chat("1", "global", "one");
            hold.awaitHeld();
            model.say(envelope("Quick."));
            try (TestServer second = start();
                    TestSocket far = second.socket()) {
                far.chat("2", "global", "two");
                assertThat(far.next("progress").toString()).contains("Waiting");
                far.chat("3", "global", "dropped");
                far.chat("4", "global", "three");
                far.send(Map.of("type", "cancel", "id", "3"));
                far.next("cancelled");
                hold.release();
                far.next("reply");
                far.next("reply");
            }
            assertThat(texts(first)).containsExactly("one", "Slow.", "two", "Quick.", "three", "Quick.");
        }
    }

    @Test
    void aFullLineNamesItsLimitAndStoppingMarksTheRunningChat() throws InterruptedException {
        ModelStub.Hold hold = model.hold("{\"explanation\":\"Slow", ".\"}");
        try (TestServer app = start();
                TestSocket client = app.socket()) {
            for (int chat = 0; chat <= 101; chat++) {
                client.chat("c" + chat, "global", "number " + chat);
            }
            assertThat(client.next("error").path("message").asText()).contains("100 messages");
            TestServer.Answer refusal = app.call("POST", "/threads/global/messages", Map.of("text", "more"));
            assertThat(refusal.status()).isEqualTo(503);
            assertThat(refusal.code()).isEqualTo("busy");
            hold.awaitHeld();
        }
        try (TestServer app = start()) {
            assertThat(texts(app)).containsExactly("number 0", "interrupted");
        }
    }

    @Test
    void aQuestionThatNobodyHoldsAnyMoreIsMarkedAtTheNextStart() {
        try (TestServer earlier = start()) {
            earlier.store().write(tables -> {
                tables.messages().add(new Message.Question("q", "global", Times.now(), "left", null));
                return tables.openQuestions().add(new OpenQuestionTable.Open("global", "q", "gone", Instant.EPOCH));
            });
        }
        try (TestServer app = start()) {
            app.ask("global", "next", "general");
            assertThat(texts(app)).containsExactly("left", "interrupted", "next", "Noted.");
        }
    }

    private TestServer start() {
        return new TestServer(data, model.environment());
    }

    private static List<String> texts(TestServer app) {
        return app.thread("global").stream().map(ChatOrderTest::text).toList();
    }

    private static String text(Message message) {
        if (message instanceof Message.Reply reply) {
            return reply.modelError() == null
                    ? reply.explanation()
                    : reply.modelError().code();
        }
        return ((Message.Question) message).text();
    }
}
