package dev.dashbot.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.llm.Prompt.Role;
import dev.dashbot.llm.Prompt.Turn;
import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRequestTest {
    @EveryProvider
    void streamsTheReplyAndCountsTokens(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.stub.say(Rig.REPLY);

            assertThat(rig.complete()).isEqualTo(new Completion(Rig.REPLY, 11, 7));
            assertThat(rig.pieces).hasSizeGreaterThan(3).doesNotContain("");
            assertThat(String.join("", rig.pieces)).isEqualTo(Rig.REPLY);
            assertThat(rig.model().provider()).isEqualTo(provider);
            assertThat(rig.model().name()).isEqualTo(ModelStub.MODEL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ollama,    /format,                              /options/num_predict,              4096",
        "openai,    /response_format/json_schema/schema,  /max_tokens,                       4096",
        "anthropic, /output_config/format/schema,         /max_tokens,                       8192",
        "gemini,    /generationConfig/responseJsonSchema, /generationConfig/maxOutputTokens, 16384"
    })
    void sendsTheSchemaAndAnOutputCap(String provider, String schema, String cap, int tokens) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.complete();

            JsonNode body = rig.stub.calls().get(0).json();
            assertThat(Json.write(body.at(schema))).isEqualTo(Rig.SCHEMA);
            assertThat(body.at(cap).asInt()).isEqualTo(tokens);
        }
    }

    @EveryProvider
    void sendsTheConversationInOrder(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            List<Turn> turns = List.of(
                    new Turn(Role.USER, "first {{token}}"),
                    new Turn(Role.ASSISTANT, " "),
                    new Turn(Role.USER, "naïve third"));

            rig.model().complete(new Prompt("the rules", turns, Rig.SCHEMA), rig.pieces::add, rig.cancellation);

            assertThat(rig.stub.calls().get(0).body())
                    .contains("the rules")
                    .containsSubsequence("first {{token}}", "(empty)", "naïve third");
        }
    }

    @Test
    void keepsOllamaFromThinkingOrCuttingThePrompt() throws Exception {
        try (Rig rig = new Rig("ollama")) {
            rig.environment.put("DASHBOT_MODEL_CONTEXT", "8192");
            rig.complete();

            JsonNode body = rig.stub.calls().get(0).json();
            assertThat(body.at("/options/num_ctx").asInt()).isEqualTo(8192);
            assertThat(body.path("think").asText()).isEqualTo("false");
            assertThat(body.path("truncate").asText()).isEqualTo("false");
            assertThat(rig.model().promptTokens()
                            + body.at("/options/num_predict").asInt())
                    .isEqualTo(8192);
        }
    }

    @Test
    void capsReasoningModelsByTheNewerField() throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.environment.put("DASHBOT_MODEL", "gpt-5-mini");
            rig.complete();

            assertThat(rig.stub.calls().get(0).body())
                    .contains("max_completion_tokens")
                    .doesNotContain("max_tokens");
        }
    }

    @Test
    void callsAnAzureDeploymentWithItsVersionAndHeader() throws Exception {
        try (Rig rig = new Rig("openai")) {
            String target = "/openai/deployments/chat/chat/completions?api-version=2025-01-01-preview";
            rig.environment.put("DASHBOT_MODEL_URL", rig.stub.origin() + target);
            rig.complete();

            ModelCall call = rig.stub.calls().get(0);
            assertThat(call.target()).isEqualTo(target);
            assertThat(call.header("api-key")).isEqualTo(ModelStub.KEY);
            assertThat(call.header("authorization")).isEmpty();
        }
    }

    @Test
    void sendsAnAnthropicTokenAsBearerAlone() throws Exception {
        try (Rig rig = new Rig("anthropic")) {
            rig.environment.put("ANTHROPIC_AUTH_TOKEN", rig.environment.remove("DASHBOT_API_KEY"));
            rig.complete();

            ModelCall call = rig.stub.calls().get(0);
            assertThat(call.header("authorization")).isEqualTo("Bearer " + ModelStub.KEY);
            assertThat(call.header("x-api-key")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"openai", "anthropic"})
    void anOpenSchemaIsRejected(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            Prompt open = new Prompt("", Rig.PROMPT.turns(), "{\"type\":\"object\"}");
            Model model = rig.model();

            assertThatThrownBy(() -> model.complete(open, rig.pieces::add, rig.cancellation))
                    .hasMessageContaining("must be closed");
        }
    }
}
