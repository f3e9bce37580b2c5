package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestServer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRoutesTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ollama    | /api/tags      | {"models":[{"name":"b"},{"name":"nomic-embed-text"},{"name":"a"}]}
            openai    | /v1/models     | {"data":[{"id":"b"},{"id":"whisper-1"},{"id":"a"},{}]}
            anthropic | /v1/models     | {"data":[{"id":"b","display_name":"B"},{"id":"a"}]}
            gemini    | /v1beta/models | {"models":[{"name":"models/b","supportedGenerationMethods":["generateContent"]},{"name":"models/e","supportedGenerationMethods":["embedContent"]},{"name":"models/a","supportedGenerationMethods":["generateContent"]}]}
            """)
    void listsChatModelsAndTestsAChoiceWithoutSavingIt(String provider, String path, String list) {
        try (ModelStub stub = new ModelStub(provider);
                TestServer app = new TestServer(data, Map.of("DASHBOT_PROVIDER", provider))) {
            stub.route(path, ModelStub.status(200, list));
            Map<String, String> choice = choice(provider, stub.environment().get("DASHBOT_MODEL_URL"));
            choice.put("apiKey", ModelStub.KEY);

            assertThat(app.ok("POST", "/model/list", choice).findValuesAsText("name"))
                    .containsExactly("a", "b");
            assertThat(stub.calls()).isEmpty();

            JsonNode verdict = app.ok("POST", "/model/test", choice);
            assertThat(verdict.path("error").isNull()).as(verdict.toString()).isTrue();
            assertThat(verdict.path("name").asText()).isEqualTo(ModelStub.MODEL);
            assertThat(stub.calls()).hasSize(1);
            assertThat(app.get("/settings").at("/model/provider").asText()).isEmpty();
        }
    }

    @Test
    void aFailureComesWithItsRemedyAndWithoutTheKey() {
        try (ModelStub stub = new ModelStub("openai");
                TestServer app = new TestServer(data, Map.of("DASHBOT_PROVIDER", "openai"))) {
            Map<String, String> choice = choice("openai", stub.origin() + "/v1");
            choice.put("apiKey", ModelStub.KEY);
            assertThat(app.ok("POST", "/model/list", choice).at("/error/code").asText())
                    .isEqualTo("wrong_url");

            stub.script(ModelStub.status(401, "{\"error\":{\"message\":\"Bad key " + ModelStub.KEY + "\"}}"));
            JsonNode verdict = app.ok("POST", "/model/test", choice);
            assertThat(verdict.at("/error/code").asText()).isEqualTo("bad_key");
            assertThat(verdict.toString()).contains("DASHBOT_API_KEY").doesNotContain(ModelStub.KEY);

            assertThat(app.call("POST", "/model/test", choice("openai", "no url"))
                            .status())
                    .isEqualTo(422);
        }
    }

    @ParameterizedTest
    @CsvSource({"DASHBOT_API_KEY", "OPENAI_API_KEY"})
    void aKeyFromTheEnvironmentGoesOnlyToTheEnvironmentsUrl(String variable) {
        try (ModelStub own = new ModelStub("openai");
                ModelStub other = new ModelStub("openai");
                TestServer app = new TestServer(
                        data,
                        Map.of(
                                "DASHBOT_PROVIDER",
                                "openai",
                                "OPENAI_BASE_URL",
                                own.origin() + "/v1",
                                variable,
                                "from-env"))) {
            List<String> ownKeys = keysSeenBy(own);
            List<String> otherKeys = keysSeenBy(other);
            Map<String, String> elsewhere = choice("openai", other.origin() + "/v1");

            app.ok("POST", "/model/list", choice("openai", ""));
            app.ok("POST", "/model/list", elsewhere);
            app.ok("PATCH", "/settings", Map.of("model", elsewhere));
            app.ask("global", "hello", "");

            assertThat(ownKeys).containsExactly("Bearer from-env");
            assertThat(otherKeys).containsExactly("", "");
        }
    }

    @Test
    void aSavedKeyGoesOnlyToTheUrlThatItWasGivenFor() {
        try (ModelStub first = new ModelStub("openai");
                ModelStub second = new ModelStub("openai")) {
            List<String> firstKeys = keysSeenBy(first);
            List<String> secondKeys = keysSeenBy(second);
            try (TestServer app = new TestServer(data, pointingAt(first))) {
                app.ok("PATCH", "/settings", Map.of("model", Map.of("provider", "openai", "apiKey", "saved-key")));
                app.ok("POST", "/model/list", choice("openai", second.origin() + "/v1"));
                app.ok("POST", "/model/list", choice("openai", first.origin() + "/v1"));
            }
            try (TestServer restarted = new TestServer(data, pointingAt(second))) {
                restarted.ok("POST", "/model/list", Map.of());
            }
            assertThat(firstKeys).containsExactly("Bearer saved-key", "Bearer saved-key");
            assertThat(secondKeys).containsExactly("");
        }
    }

    @Test
    void tellsWhatIsFixedWithoutCallingTheProviderAndLeavesTheRestToChoose() {
        try (ModelStub stub = new ModelStub("openai")) {
            String url = stub.origin() + "/v1";
            Map<String, String> environment = Map.of(
                    "DASHBOT_PROVIDER",
                    "OpenAI",
                    "DASHBOT_MODEL_URL",
                    url + "/?code=in-query",
                    "DASHBOT_API_KEY",
                    ModelStub.KEY);
            List<String> calls = keysSeenBy(stub);
            try (TestServer app = new TestServer(data, environment)) {
                JsonNode setup = app.get("/model/setup");
                assertThat(setup.at("/fixed/url").asText()).isEqualTo(url);
                assertThat(setup.at("/fixed/hasKey").asBoolean()).isTrue();
                assertThat(setup.at("/fixed/name").asText()).isEmpty();
                assertThat(setup.toString()).doesNotContain("in-query", ModelStub.KEY);

                app.ok("PATCH", "/settings", Map.of("model", choice("openai", url)));
                assertThat(app.get("/model").path("name").asText()).isEqualTo(ModelStub.MODEL);
                assertThat(app.call("POST", "/model/test", choice("gemini", url))
                                .code())
                        .isEqualTo("model_fixed");
                assertThat(calls).isEmpty();
            }
        }
    }

    private static Map<String, String> choice(String provider, String url) {
        return new HashMap<>(Map.of("provider", provider, "name", ModelStub.MODEL, "url", url));
    }

    private static Map<String, String> pointingAt(ModelStub stub) {
        return Map.of("DASHBOT_PROVIDER", "openai", "OPENAI_BASE_URL", stub.origin() + "/v1");
    }

    /** The Authorization header of each call to come. */
    private static List<String> keysSeenBy(ModelStub stub) {
        List<String> keys = new CopyOnWriteArrayList<>();
        for (String path : List.of("/v1/models", "/v1/chat/completions")) {
            stub.route(path, call -> {
                keys.add(call.header("authorization"));
                call.respond(401, "{}");
            });
        }
        return keys;
    }
}
