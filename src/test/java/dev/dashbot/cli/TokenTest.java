package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands beside a running server, as on a team's machine. */
class TokenTest {
    @AutoClose
    private static TestServer app;

    private static Cli cli;

    @BeforeAll
    static void start(@TempDir Path data) {
        app = new TestServer(data);
        cli = new Cli(data, data);
    }

    @Test
    void aTokenOpensRoutesThePageAndTheSocketUntilItIsRevoked() throws IOException, InterruptedException {
        String token = create("laptop");
        String kept = create("kept");
        String cookie =
                app.raw("GET", "/?token=" + token, null).header("Set-Cookie").split(";", 2)[0];
        try (TestSocket socket = app.socket(token);
                TestSocket other = app.socket(kept)) {
            assertThat(call(token, "GET", "/requests", null).status()).isEqualTo(200);
            assertThat(app.raw("GET", "/api/v1/requests", null, "Cookie", cookie)
                            .status())
                    .isEqualTo(200);
            assertThat(cli.run("token", "list").output())
                    .containsSubsequence("laptop", "kept")
                    .doesNotContain(token);
            for (String file : List.of("dashbot.db", "dashbot.db-wal")) {
                assertThat(Files.readString(cli.folder().resolve(file), ISO_8859_1))
                        .doesNotContain(token, cookie.split("=", 2)[1]);
            }

            assertThat(cli.run("token", "revoke", "laptop").exitCode()).isZero();
            String successor = create("laptop");

            assertThat(call(token, "GET", "/requests", null).status()).isEqualTo(401);
            assertThat(app.raw("GET", "/api/v1/requests", null, "Cookie", cookie)
                            .status())
                    .isEqualTo(401);
            assertThat(socket.awaitClose()).isEqualTo(1008);
            other.awaitChange(
                    "request",
                    call(successor, "POST", "/requests", "{}").json().path("id").asText());
        }
    }

    @Test
    void everyChangeNamesTheTokenThatItCameThrough() throws InterruptedException {
        String token = create("ci");
        String before = app.get("/changes").at("/items/0/id").asText();
        try (ApiStub api = new ApiStub();
                TestSocket socket = app.socket(token)) {
            api.answer(200, "{\"access_token\": \"issued-0123456789\"}", "Content-Type", "application/json");
            Map<String, String> auth =
                    Map.of("type", "oauth2", "grant", "client_credentials", "clientId", "a", "tokenUrl", api.url());
            Map<String, Object> request = Map.of(
                    "url",
                    api.url() + "/?api_key=zq-secret-0123456789",
                    "auth",
                    auth,
                    "postResponseScript",
                    "pm.globals.set('a', 1)");
            String id =
                    call(token, "POST", "/requests", request).json().path("id").asText();
            call(token, "POST", "/requests/" + id + "/send", null);
            call(token, "POST", "/oauth2/flows", Map.of("auth", auth));
            socket.chat("1", "global", "curl " + api.url());
            String actionId = socket.next("reply").at("/message/actions/0/id").asText();
            socket.send(Map.of("type", "apply", "id", "2", "actionId", actionId));
            app.undo(socket.next("applied").path("changeId").asText());
        }

        List<JsonNode> changes = app.get("/changes")
                .path("items")
                .valueStream()
                .takeWhile(change -> !change.path("id").asText().equals(before))
                .toList();
        assertThat(changes.get(0).path("author").asText()).isEqualTo("owner");
        assertThat(changes.subList(1, changes.size()))
                .allMatch(change -> change.path("author").asText().equals("ci"))
                .flatExtracting(change -> change.findValuesAsText("kind"))
                .contains("request", "token", "environment", "exchange", "thread");
        assertThat(cli.run("changes", "--author", "ci").output())
                .containsSubsequence("undone", "ci  send \"GET http")
                .doesNotContain("zq-secret", "owner");
        assertThat(cli.run("changes", "--author", "local").output()).contains("access token \"ci\"");
        JsonNode first = app.get("/changes?limit=1");
        assertThat(app.get("/changes?limit=1&after=" + first.path("next").asText())
                        .at("/items/0"))
                .isEqualTo(changes.get(1));
    }

    @Test
    void aTokenForMetricsOpensNothingElse() {
        String token = create("prometheus", "--metrics-only");

        assertThat(app.raw("GET", "/metrics", null, "Authorization", "Bearer " + token)
                        .status())
                .isEqualTo(200);
        assertThat(call(token, "GET", "/requests", null).code()).isEqualTo("metrics_only");
        assertThat(app.raw("GET", "/?token=" + token, null).header("Set-Cookie"))
                .isNull();
        assertThatThrownBy(() -> app.socket(token)).hasMessageContaining("Handshake");
    }

    @Test
    void mistakesAreNamedAndChangeNothing() {
        create("deploy");
        String before = cli.run("token", "list", "--json").output();

        Map.of(
                        "token create Deploy",
                        "already",
                        "token create owner",
                        "Choose another",
                        "token create a/b",
                        "letters, digits",
                        "token create",
                        "NAME is missing",
                        "token create a --public-url dashbot.example/a",
                        "not an origin",
                        "token revoke deplyo",
                        "Did you mean \"deploy\"?",
                        "token revoke deploy --data " + cli.folder().resolve("mistyped"),
                        "no workspace",
                        "token revoke owner",
                        "DASHBOT_TOKEN",
                        "token revok deploy",
                        "Did you mean \"revoke\"?")
                .forEach((line, expected) -> {
                    Cli.Result result = cli.run(line.split(" ", -1));
                    assertThat(result.exitCode()).as(line).isEqualTo(2);
                    assertThat(result.errors()).contains(expected);
                });
        assertThat(cli.run("token", "list", "--json").output()).isEqualTo(before);
    }

    private static String create(String... arguments) {
        return cli.run(Stream.concat(Stream.of("token", "create"), Stream.of(arguments))
                        .toArray(String[]::new))
                .output()
                .strip();
    }

    private static TestServer.Answer call(String token, String method, String path, Object body) {
        return app.raw(method, "/api/v1" + path, body, "Authorization", "Bearer " + token);
    }
}
