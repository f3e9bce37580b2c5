package dev.dashbot.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.Specs;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes what {@link ReleasesTest} holds every later release to: this build's offer, a workspace with one of everything,
 * and what the API says about that workspace. It runs only when asked, with {@code -Dtest=RecordRelease -Drelease=1.2.3}.
 */
class RecordRelease {
    static final Path RELEASES = Path.of("src/test/resources/releases");
    static final List<String> WORKSPACE_FILES = List.of("dashbot.db", "secret-key");

    @Test
    void record(@TempDir Path data) throws IOException {
        Path release = Files.createDirectory(
                Files.createDirectories(RELEASES).resolve(requireNonNull(System.getProperty("release"))));
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        try (ModelStub model = new ModelStub("ollama");
                ApiStub api = new ApiStub();
                TestServer app = new TestServer(data, model.environment())) {
            for (String path : fill(app, model, api)) {
                answers.put(path, app.get(path));
            }
        }
        for (String file : WORKSPACE_FILES) {
            Files.write(release.resolve(file), Files.readAllBytes(data.resolve(file)));
        }
        Files.writeString(release.resolve("answers.json"), Json.writePretty(answers) + "\n");
        Files.write(release.resolve("offer.txt"), Offer.current());
        ReleasesTest.assertOpensWhole(release, Files.createDirectory(data.resolve("copy")));
    }

    /** Gives the paths that show what it has stored. */
    private static List<String> fill(TestServer app, ModelStub model, ApiStub api) {
        api.answer(200, "{\"access_token\":\"an-issued-token-1\",\"total\":12345678901234567890}");
        app.setVariables(Variable.of("team", "café"), new Variable("vault", "a-stored-secret-1", true, true));
        JsonNode staging =
                app.ok("POST", "/environments", Map.of("name", "Staging", "variables", List.of(Variable.of("a", "1"))));
        app.ok("PATCH", "/settings", Map.of("activeEnvironment", staging.get("id")));
        app.ok(
                "PUT",
                "/folders",
                Map.of("path", "Shop", "auth", Json.tree(new Auth.Basic("ann", "a-folder-password"))));
        app.ok("POST", "/imports", Specs.shop(api.url(), "/orders: {get: {summary: List orders}}"));
        String file =
                app.ok("POST", "/attachments?name=note.txt", "A note").get("id").asText();
        Map<String, String> oauth2 = Map.of(
                "type",
                "oauth2",
                "grant",
                "client_credentials",
                "tokenUrl",
                api.url(),
                "clientId",
                "shop",
                "clientSecret",
                "{{vault}}");
        Request request = app.create(Request.builder()
                .name("Upload ✅")
                .folder("Shop/Notes")
                .method("POST")
                .url(api.url() + "/{{team}}")
                .headers(List.of(Row.of("X-Api-Key", "a-header-key-1"), new Row("x-off", "1", false)))
                .body(new Body.File("note.txt", file))
                .auth(Json.read(Json.tree(oauth2), Auth.class))
                .scripts(
                        "console.log('before')",
                        "ad.test('is OK', () => ad.expect(ad.response.status).to.equal(200))"));
        Exchange exchange = app.send(request);
        model.say(Envelopes.envelope(
                "Add these.",
                Envelopes.action("add_header", "X-Applied", "1"),
                Envelopes.action("set_param", "proposed", "1")));
        Message.Reply reply = app.ask(request.id(), "What is missing?", "general");
        app.apply(reply.actions().get(0));
        app.ask("global", "curl https://shop.example/health", "");
        app.store().write(tables -> tables.accessTokens().create("ci", false));
        return List.of(
                "/changes",
                "/requests",
                "/environments",
                "/folders",
                "/oauth2/tokens",
                "/logs?source=script",
                "/exchanges/" + exchange.id(),
                "/requests/" + request.id() + "/history",
                "/threads/" + request.id() + "/messages",
                "/threads/global/messages",
                "/messages/" + reply.id() + "/prompts");
    }
}
