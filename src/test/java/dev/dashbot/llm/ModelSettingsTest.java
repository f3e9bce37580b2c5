package dev.dashbot.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Proxies;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here makes a call: the hosts are only text. */
class ModelSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "box,                     http://box:11434",
        "box:8080,                http://box:8080",
        ":8080,                   http://127.0.0.1:8080",
        "0.0.0.0,                 http://127.0.0.1:11434",
        "::,                      http://[::1]:11434",
        "[::]:9,                  http://[::1]:9",
        "fd00::7,                 http://[fd00::7]:11434",
        "http://box,              http://box",
        "https://box/ollama/,     https://box/ollama",
        "box/ollama,              http://box:11434/ollama",
        "http://box:1/api/chat,   http://box:1"
    })
    void readsOllamaHostAsOllamaDoes(String host, String url) {
        assertThat(resolve("OLLAMA_HOST=" + host).endpoint()).hasToString(url);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            openai    |                                                | https://api.openai.com/v1
            openai    | OPENAI_BASE_URL=http://a/v1/chat/completions   | http://a/v1
            openai    | OPENAI_BASE_URL=http://a DASHBOT_MODEL_URL=http://b | http://b
            anthropic |                                                | https://api.anthropic.com/v1
            anthropic | ANTHROPIC_BASE_URL=https://a/claude            | https://a/claude/v1
            anthropic | ANTHROPIC_BASE_URL=https://a/v1/               | https://a/v1
            gemini    |                                                | https://generativelanguage.googleapis.com/v1beta
            gemini    | GOOGLE_GEMINI_BASE_URL=https://a               | https://a/v1beta
            """)
    void findsTheBaseUrl(String provider, String variables, String url) {
        assertThat(resolve(provider, variables).endpoint()).hasToString(url);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AZURE_OPENAI_ENDPOINT=https://a/ DASHBOT_MODEL=d                                  | /openai/v1/x
            AZURE_OPENAI_ENDPOINT=https://a AZURE_OPENAI_DEPLOYMENT=d OPENAI_API_VERSION=2025-01-01 | /openai/deployments/d/x?api-version=2025-01-01
            DASHBOT_MODEL_URL=https://r.openai.azure.com/openai/v1/ DASHBOT_MODEL=d           | /openai/v1/x
            DASHBOT_MODEL_URL=https://r.openai.azure.com?api-version=1 DASHBOT_MODEL=d        | /openai/deployments/d/x?api-version=1
            DASHBOT_MODEL_URL=https://gateway/openai/deployments/d                            | /openai/deployments/d/x?api-version=2024-10-21
            """)
    void knowsAzuresUrlForms(String variables, String target) {
        ModelSettings settings = resolve("openai", variables + " DASHBOT_API_KEY=k");

        assertThat(settings.endpoint().url().target("/x")).isEqualTo(target);
        assertThat(settings.endpoint().credentials()).isEqualTo(Map.of("api-key", "k"));
        assertThat(settings.model()).isEqualTo("d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            openai    |                                              | openai
            anthropic |                                              | anthropic
            gemini    |                                              | google
            gemini    | GEMINI_API_KEY=gemini                        | gemini
            ollama    |                                              | ''
            none      |                                              | ''
            openai    | DASHBOT_API_KEY=own                          | own
            openai    | OPENAI_BASE_URL=https://other/v1             | openai
            openai    | DASHBOT_MODEL_URL=http://localhost:1234/v1   | openai
            openai    | DASHBOT_MODEL_URL=https://other/v1           | ''
            openai    | DASHBOT_MODEL_URL=https://api.openai.com.other/v1 | ''
            anthropic | DASHBOT_MODEL_URL=https://other/v1           | ''
            openai    | AZURE_OPENAI_ENDPOINT=https://gateway        | azure
            openai    | DASHBOT_MODEL_URL=https://r.openai.azure.com | azure
            openai    | DASHBOT_MODEL_URL=https://other?api-version=1 | ''
            """)
    void aVendorsKeyStaysWithThatVendor(String provider, String variables, String key) {
        String keys = "OPENAI_API_KEY=openai ANTHROPIC_API_KEY=anthropic GOOGLE_API_KEY=google "
                + "AZURE_OPENAI_API_KEY=azure ";

        assertThat(resolve(provider, keys + (variables == null ? "" : variables))
                        .apiKey())
                .isEqualTo(key);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DASHBOT_PROVIDER=claude",
                "DASHBOT_MODEL_URL=ftp://a",
                "DASHBOT_MODEL_URL=http://a:99999",
                "DASHBOT_MODEL_URL=https://ann:hidden@a/v1",
                "DASHBOT_API_KEY=hidden\nmore",
                "DASHBOT_MODEL_IDLE_SECONDS=0",
                "DASHBOT_MODEL_IDLE_SECONDS=soon",
                "DASHBOT_MODEL_CONTEXT=4096",
                "OLLAMA_HOST=a:b"
            })
    void aBadValueNamesItsVariableButIsNotQuoted(String variable) {
        assertThatThrownBy(() -> resolve("ollama", variable))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(variable.substring(0, variable.indexOf('=')))
                .hasMessageNotContaining("hidden");
    }

    @Test
    void itsTextHoldsNoCredential() {
        ModelSettings settings =
                resolve("openai", "DASHBOT_MODEL=m DASHBOT_API_KEY=hidden DASHBOT_MODEL_URL=https://a/v1?code=hidden");

        assertThat(settings).hasToString("openai m at https://a/v1");
    }

    @ParameterizedTest
    @CsvSource({
        "anthropic, , ANTHROPIC_API_KEY",
        "openai, AZURE_OPENAI_ENDPOINT=https://a.invalid, AZURE_OPENAI_API_KEY",
        "openai, DASHBOT_MODEL_URL=https://a.invalid/v1, DASHBOT_MODEL"
    })
    void whatIsMissingIsToldWhenTheModelIsWanted(String provider, String variables, String remedy) {
        try (Models models = new Models(resolve(provider, variables), new Proxies(Map.of()))) {
            assertThatThrownBy(models::current)
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining(remedy);
        }
    }

    private static ModelSettings resolve(String provider, String variables) {
        return resolve("DASHBOT_PROVIDER=" + provider + (variables == null ? "" : " " + variables));
    }

    private static ModelSettings resolve(String variables) {
        Map<String, String> environment = new HashMap<>();
        for (String variable : variables.strip().split(" +", -1)) {
            String[] parts = variable.split("=", 2);
            environment.put(parts[0], parts[1]);
        }
        return ModelSettings.resolve(environment);
    }
}
