package dev.dashbot.llm;

import static dev.dashbot.testing.ModelStub.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelStub;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelStreamTest {
    private static final String OPEN = "{\"explanation\":\"a\",\"actions\":[{\"x\":\"}\"}";

    @EveryProvider
    void aStreamThatEndsEarlyIsCutShortEvenIfItsJsonIsWhole(String provider) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(call -> call.text(Rig.REPLY));
            rig.failure("cut_short");
            assertThat(rig.stub.calls()).hasSize(1);

            rig.stub.script(call -> call.text(Rig.REPLY).drop());
            rig.failure("cut_short");

            rig.stub.script(call -> call.text("{").raw(provider.equals("ollama") ? "{\"mess" : "data: {\"id"));
            rig.failure("cut_short");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ollama, length, length",
        "ollama, unload, stopped",
        "openai, length, length",
        "openai, content_filter, blocked",
        "openai, tool_calls, stopped",
        "anthropic, max_tokens, length",
        "anthropic, refusal, refused",
        "anthropic, pause_turn, stopped",
        "gemini, MAX_TOKENS, length",
        "gemini, SAFETY, blocked",
        "gemini, RECITATION, blocked",
        "gemini, A_NEW_REASON, stopped"
    })
    void onlyANaturalStopIsAReply(String provider, String reason, String code) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(call -> call.text(Rig.REPLY).finish(reason));
            rig.failure(code);

            rig.stub.script(call -> call.finish(reason));
            rig.failure(code);
        }
    }

    @EveryProvider
    void aBlankReplyIsEmpty(String provider) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.say("", " \n");
            rig.failure("empty");
            rig.failure("empty");
        }
    }

    @Test
    void ollamaNeedNotSayWhyItIsDone() throws Exception {
        try (Rig rig = new Rig("ollama")) {
            rig.stub.script(call -> call.text("Hi").raw("{\"message\":{\"role\":\"assistant\"},\"done\":true}"));

            assertThat(rig.complete()).isEqualTo(new Completion("Hi", 0, 0));
        }
    }

    @Test
    void quotesARefusal() {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(call -> call.raw(delta("refusal", "I can't "))
                    .raw(delta("refusal", "help."))
                    .finish());

            assertThat(rig.failure("refused")).endsWith("I can't help.");
        }
    }

    @Test
    void aBlockedPromptHasNoCandidates() {
        try (Rig rig = new Rig("gemini")) {
            rig.stub.script(call -> call.raw("data: {\"promptFeedback\":{\"blockReason\":\"OTHER\"}}\r\n\r\n"));

            rig.failure("blocked");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ollama    | {"message":{"role":"assistant","content":"","thinking":"Hm"},"done":false}
            openai    | data: {"choices":[{"delta":{"reasoning_content":"Hm"}}]}
            anthropic | data: {"type":"content_block_delta","index":1,"delta":{"type":"thinking_delta","thinking":"Hm"}}
            gemini    | data: {"candidates":[{"content":{"parts":[{"text":"Hm","thought":true}]}}]}
            """)
    void thinkingIsNoPartOfTheReply(String provider, String event) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(call -> call.text("").raw(event + "\n\n").text("Hi").finish());

            assertThat(rig.complete().text()).isEqualTo("Hi");
            assertThat(rig.pieces).containsExactly("Hi");
        }
    }

    @Test
    void takesAReplyThatCameAsReasoningOnlyIfItIsALoneObject() throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(
                    call -> call.raw(delta("reasoning_content", Rig.REPLY)).finish(),
                    call -> call.raw(delta("reasoning_content", "Perhaps " + Rig.REPLY))
                            .finish());

            assertThat(rig.complete().text()).isEqualTo(Rig.REPLY);
            assertThat(rig.pieces).containsExactly(Rig.REPLY);
            rig.failure("empty");
        }
    }

    @EveryProvider
    void anErrorAfterTextIsReportedAndNotRetried(String provider) {
        try (Rig rig = new Rig(provider)) {
            String error = provider.equals("ollama")
                    ? "{\"error\":\"runner died\"}\n"
                    : "data: {\"error\":{\"code\":500,\"message\":\"runner died\"}}\n\n";
            rig.stub.script(call -> call.text(Rig.REPLY).raw(error).finish());

            assertThat(rig.failure("provider_error")).contains("runner died");
            assertThat(rig.stub.calls()).hasSize(1);
        }
    }

    @EveryProvider
    void stopsEndlessWhitespaceAndKeepsAnObjectThatHadClosed(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(endlessly(Rig.REPLY, "\n\t "));
            assertThat(rig.complete().text()).isEqualTo(Rig.REPLY);
            rig.stub.calls().get(0).awaitClosed();

            rig.stub.script(endlessly(OPEN, "\n"));
            rig.failure("endless_whitespace");

            rig.stub.script(endlessly("<think>" + Rig.REPLY, " "));
            rig.failure("endless_whitespace");
        }
    }

    @Test
    void keepsAClosedObjectWhenOllamaItselfStopsTheWhitespace() throws Exception {
        try (Rig rig = new Rig("ollama")) {
            rig.stub.script(call -> call.text(Rig.REPLY + "\n".repeat(31)));

            assertThat(rig.complete().text()).isEqualTo(Rig.REPLY);
        }
    }

    @EveryProvider
    void stopsAReplyThatNeverEnds(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(endlessly("", "word ".repeat(10_000)));

            rig.failure("reply_too_large");
            rig.stub.calls().get(0).awaitClosed();
        }
    }

    @Test
    void stopsALineThatNeverEnds() {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(call -> {
                while (true) {
                    call.raw("data: " + "x".repeat(100_000));
                }
            });

            rig.failure("reply_too_large");
        }
    }

    @EveryProvider
    void aWebPageMeansAWrongUrl(String provider) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(status(200, "<!doctype html>\n<html><body>Sign in</body></html>"));

            assertThat(rig.failure("wrong_url")).contains("web page").doesNotContain("<html>");
        }
    }

    @EveryProvider
    void aBrokenEventFailsTheReplyAndLogsNothing(String provider) {
        PrintStream terminal = System.err;
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        System.setErr(new PrintStream(logged, true, StandardCharsets.UTF_8));
        try (Rig rig = new Rig(provider)) {
            String prefix = provider.equals("ollama") ? "" : "data: ";
            String misshapen = """
                    {"type":"content_block_delta","delta":7,"message":7,"choices":7,"candidates":7}""";
            for (String event : List.of("{\"broken", misshapen)) {
                rig.stub.script(call ->
                        call.text("a").raw(prefix + event + "\n\n").text("b").finish());
                rig.failure("unreadable");
            }
        } finally {
            System.setErr(terminal);
        }
        assertThat(logged.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aServerThatIgnoresStreamingIsNamed() {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(status(200, "{\"choices\":[{\"message\":{\"content\":\"Hi\"}}]}"));

            rig.failure("not_streamed");
        }
    }

    @Test
    void readsEventsInAnyLayoutThatTheStandardAllows() throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(call -> call.raw("\uFEFF: hello\r\rid: 1\r\nretry: 5\r\ndata:{\"choices\":\r")
                    .raw("\ndata: [{\"delta\":{\"content\":\"Hi\"},\"finish_reason\":\"stop\"}]}"));

            assertThat(rig.complete().text()).isEqualTo("Hi");
        }
    }

    private static String delta(String field, String text) {
        return "data: {\"choices\":[{\"delta\":" + Json.write(Map.of(field, text)) + "}]}\n\n";
    }

    private static ModelStub.Script endlessly(String start, String piece) {
        return call -> {
            call.text(start);
            while (true) {
                call.piece(piece);
            }
        };
    }
}
