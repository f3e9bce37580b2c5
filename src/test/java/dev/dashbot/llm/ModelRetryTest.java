package dev.dashbot.llm;

import static dev.dashbot.testing.ModelStub.reply;
import static dev.dashbot.testing.ModelStub.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRetryTest {
    @EveryProvider
    void triesABusyModelAgain(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(status(503, "{}"), status(529, "{}"), ModelCall::drop, reply("Hi"));

            assertThat(rig.complete().text()).isEqualTo("Hi");
            assertThat(rig.waits).hasSize(3).isSorted();
        }
    }

    @ParameterizedTest
    @CsvSource({"503, busy", "502, provider_error", "429, rate_limited"})
    void givesUpAfterAFewSeconds(int status, String code) {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(status(status, "<html>Gateway</html>"));

            assertThat(rig.failure(code)).doesNotContain("<html>");
            assertThat(rig.stub.calls()).hasSize(4);
            assertThat(Duration.ofNanos(rig.clock.get())).isLessThan(Duration.ofSeconds(6));
        }
    }

    @Test
    void reportsAServerThatKeepsHangingUp() {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(ModelCall::drop);

            rig.failure("connection_lost");
        }
    }

    @ParameterizedTest
    @CsvSource({"Retry-After: 2", "Retry-After-Ms: 2000"})
    void waitsAsLongAsTheServerAsks(String header) throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(status(429, "{}", header), reply("Hi"));
            rig.complete();

            assertThat(rig.waits).containsExactly(Duration.ofSeconds(2));
        }
    }

    @Test
    void reportsALongerWaitInsteadOfSittingItOut() {
        try (Rig rig = new Rig("anthropic")) {
            String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                    ZonedDateTime.now(ZoneOffset.UTC).plusHours(5));
            rig.stub.script(status(429, "{}", "Retry-After: 120"), status(429, "{}", "Retry-After: " + date));

            assertThat(rig.failure("rate_limited")).contains("120 seconds");
            assertThat(rig.failure("rate_limited")).contains("5 hours");
            assertThat(rig.waits).isEmpty();
        }
    }

    @Test
    void retriesAnOverloadInsideTheStreamOnlyBeforeAnyText() throws Exception {
        try (Rig rig = new Rig("anthropic")) {
            String overload = "event: error\ndata: {\"type\":\"error\",\"error\":{\"type\":\"overloaded_error\"}}\n\n";
            rig.stub.script(
                    call -> call.text("").raw(overload),
                    reply("Hi"),
                    call -> call.text("Hi").raw(overload));

            assertThat(rig.complete().text()).isEqualTo("Hi");
            rig.failure("busy");
            assertThat(rig.stub.calls()).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ollama | 500 | invalid JSON schema in format            | /format                            | json
            openai | 400 | This response_format type is unavailable | /response_format/type              | json_object
            gemini | 400 | Unknown name responseJsonSchema          | /generationConfig/responseMimeType | application/json
            """)
    void fallsBackToJsonModeAndRemembersIt(String provider, int status, String complaint, String field, String value)
            throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(refusal(status, complaint), reply("Hi"));
            rig.complete();
            rig.complete();

            List<ModelCall> calls = rig.stub.calls();
            assertThat(calls).hasSize(3);
            assertThat(calls.get(1).json().at(field).asText()).isEqualTo(value);
            assertThat(Json.write(calls.get(1).json()))
                    .contains(Json.escape(Rig.SCHEMA))
                    .doesNotContain(Rig.SCHEMA);
            assertThat(calls.get(2).body()).isEqualTo(calls.get(1).body());
            assertThat(rig.waits).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"openai, response_format, 3", "anthropic, output_config, 2", "gemini, application/json, 3"})
    void fallsBackToThePromptAlone(String provider, String field, int attempts) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(refusing(field));
            rig.complete();

            assertThat(rig.stub.calls()).hasSize(attempts);
            assertThat(rig.stub.calls().get(attempts - 1).body()).contains(Json.escape(Rig.SCHEMA));
        }
    }

    @Test
    void forgetsAFallBackThatDidNotHelp() throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(refusal(400, "Bad response_format"));
            rig.failure("rejected");
            assertThat(rig.stub.calls()).hasSize(3);

            rig.stub.say("Hi");
            rig.complete();
            assertThat(rig.stub.calls().get(0).body()).contains("json_schema");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            openai    | Unsupported parameter: max_tokens | /max_completion_tokens            | 4096
            openai    | max_tokens is too large           | /max_tokens                       | 0
            openai    | Unrecognized: stream_options      | /stream_options/include_usage     | 0
            anthropic | max_tokens: 8192 > 4096           | /max_tokens                       | 4096
            gemini    | maxOutputTokens is out of range   | /generationConfig/maxOutputTokens | 0
            """)
    void changesAFieldThatTheServerRefuses(String provider, String complaint, String field, int value)
            throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(refusal(400, complaint), reply("Hi"));
            rig.complete();

            List<ModelCall> calls = rig.stub.calls();
            assertThat(calls.get(0).json().at(field).asInt()).isNotEqualTo(value);
            assertThat(calls.get(1).json().at(field).asInt()).isEqualTo(value);
            assertThat(Json.write(calls.get(1).json())).contains(Rig.SCHEMA);
        }
    }

    private static ModelStub.Script refusal(int status, String complaint) {
        return status(status, Json.write(Map.of("error", complaint)));
    }

    private static ModelStub.Script refusing(String field) {
        return call -> {
            ModelStub.Script answer = call.body().contains(field) ? refusal(400, "JSON mode is off") : reply("Hi");
            answer.answer(call);
        };
    }
}
