package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
    private static final Pattern READY =
            Pattern.compile("Dashbot is ready at (http://127\\.0\\.0\\.1:\\d+)/\\?token=(\\w+)");

    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path data;

    @Test
    void servesByDefaultAndLosesNothingToAKill() throws Exception {
        List<String> acknowledged = new ArrayList<>();
        Set<String> tokens = new HashSet<>();
        for (int round = 0; round < 2; round++) {
            Process process = start();
            try (BufferedReader output = process.inputReader()) {
                Matcher ready = READY.matcher(output.readLine());
                assertThat(ready.matches())
                        .as("the first line is the ready line")
                        .isTrue();
                tokens.add(ready.group(2));
                HttpRequest.Builder requests = HttpRequest.newBuilder(URI.create(ready.group(1) + "/api/v1/requests"))
                        .header("Authorization", "Bearer " + ready.group(2));
                assertThat(call(requests).path("items").findValuesAsText("id")).isEqualTo(acknowledged);
                for (int count = 0; count < 10; count++) {
                    acknowledged.add(call(requests.POST(HttpRequest.BodyPublishers.ofString("{}")))
                            .path("id")
                            .asText());
                }
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertThat(tokens).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--provider=hal,ollama",
        "--port=70000,no port",
        "--allow-origin=*,not an origin",
        "--token=a b,no spaces",
        "--colour,Unknown option"
    })
    void refusesABadSettingWithItsRemedy(String flag, String remedy) {
        assertThat(refusal(flag)).contains(remedy);
    }

    @Test
    void saysThatThePortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            assertThat(refusal("--port=" + taken.getLocalPort())).contains("can't listen", "--port");
        }
    }

    private String refusal(String flag) {
        Cli.Result result = new Cli(data, data).run("serve", flag);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.errors()).doesNotContain("\tat ");
        return result.errors();
    }

    private Process start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "--port",
                "0",
                "--provider",
                "none",
                "--data",
                data.toString());
        builder.environment().clear();
        return builder.redirectErrorStream(true).start();
    }

    private JsonNode call(HttpRequest.Builder request) throws Exception {
        return Json.parse(http.send(request.build(), HttpResponse.BodyHandlers.ofString())
                        .body())
                .orElseThrow();
    }
}
