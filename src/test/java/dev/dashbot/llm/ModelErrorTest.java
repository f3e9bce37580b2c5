package dev.dashbot.llm;

import static dev.dashbot.testing.ModelStub.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ModelStub;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelErrorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ollama    | 404 | model_not_pulled | ollama pull stub-model | {"error":"model 'stub-model' not found"}
            ollama    | 404 | wrong_url        | no /v1                 | {"detail":"Not Found"}
            ollama    | 400 | prompt_too_long  | DASHBOT_MODEL_CONTEXT  | {"error":"request exceeds the available context size"}
            ollama    | 400 | not_a_chat_model | DASHBOT_MODEL          | {"error":"this one does not support chat"}
            ollama    | 500 | out_of_memory    | smaller                | {"error":"model requires more system memory"}
            ollama    | 401 | no_key           | DASHBOT_API_KEY        | {"error":"unauthorized"}
            openai    | 401 | bad_key          | Wrong key: ***.        | {"error":{"message":"Wrong key: stub-key-7f3a9c41."}}
            openai    | 429 | no_credit        | billing                | {"error":{"type":"insufficient_quota","code":null}}
            openai    | 402 | no_credit        | Add credit             | {"error":{"message":"Top up"}}
            openai    | 403 | forbidden        | region                 | {"error":{"message":"Not here"}}
            openai    | 404 | model_not_found  | DASHBOT_MODEL          | {"error":{"code":"model_not_found"}}
            openai    | 404 | model_not_found  | DASHBOT_MODEL          | {"error":{"code":"DeploymentNotFound"}}
            openai    | 400 | prompt_too_long  | Shorten                | {"error":{"code":"context_length_exceeded"}}
            openai    | 429 | prompt_too_long  | Shorten                | {"error":{"message":"Request too large for it"}}
            openai    | 400 | blocked          | content filter         | {"error":{"code":"content_filter"}}
            openai    | 422 | rejected         | Odd input              | {"detail":"Odd input"}
            openai    | 200 | wrong_url        | /v1                    | {"error":"Unexpected endpoint or method."}
            anthropic | 400 | no_credit        | Add credit             | {"error":{"message":"Your credit balance is too low"}}
            anthropic | 429 | no_credit        | spending limit         | {"error":{"type":"rate_limit_error"}}
            anthropic | 400 | prompt_too_long  | 9 tokens               | {"error":{"message":"prompt is too long: 9 tokens"}}
            anthropic | 404 | model_not_found  | stub-model             | {"error":{"message":"model: stub-model"}}
            gemini    | 400 | bad_key          | valid key              | {"error":{"details":[{"reason":"API_KEY_INVALID"}]}}
            gemini    | 404 | model_not_found  | stub-model             | [{"error":{"message":"models/x is not found"}}]
            gemini    | 429 | rate_limited     | in 48 seconds          | {"error":{"message":"quota, billing","details":[{"retryDelay":"48s"}]}}
            gemini    | 429 | rate_limited     | tomorrow               | {"error":{"details":[{"quotaId":"RequestsPerDay"}]}}
            """)
    void namesTheRemedyAndDoesNotRetry(String provider, int status, String code, String words, String body) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.script(status(status, body));

            assertThat(rig.failure(code)).contains(words);
            assertThat(rig.stub.calls()).hasSize(1);
        }
    }

    @EveryProvider
    void aPathWithoutTheApiIsAWrongUrl(String provider) {
        try (Rig rig = new Rig(provider)) {
            rig.environment.put("DASHBOT_MODEL_URL", rig.stub.origin() + "/elsewhere");

            assertThat(rig.failure("wrong_url")).contains(rig.stub.origin() + "/elsewhere");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"openai", "anthropic", "gemini"})
    void tellsAMissingKeyFromAWrongOne(String provider) {
        try (Rig keyless = new Rig(provider);
                Rig mistaken = new Rig(provider)) {
            keyless.environment.remove("DASHBOT_API_KEY");
            mistaken.environment.put("DASHBOT_API_KEY", "another-key");

            keyless.failure("no_key");
            mistaken.failure("bad_key");
        }
    }

    @Test
    void masksTheKeyBeforeAQuoteIsShortened() {
        try (Rig rig = new Rig("openai")) {
            rig.stub.script(status(400, "x".repeat(390) + ModelStub.KEY + "\u001b[2J" + "y".repeat(5_000)));

            assertThat(rig.failure("rejected"))
                    .doesNotContain("stub-key", "\u001b")
                    .hasSizeLessThan(600);
        }
    }

    @Test
    void followsNoRedirect() {
        try (Rig rig = new Rig("anthropic");
                ModelStub elsewhere = new ModelStub("anthropic")) {
            rig.stub.script(status(307, "", "Location: " + elsewhere.origin() + "/v1/messages?session=private"));

            assertThat(rig.failure("wrong_url")).contains(elsewhere.origin()).doesNotContain("private");
            assertThat(elsewhere.calls()).isEmpty();
        }
    }
}
