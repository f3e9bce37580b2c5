package dev.dashbot.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path folder;

    private TestServer server;
    private TestServer empty;

    @BeforeEach
    void start() {
        server = new TestServer(folder.resolve("first"));
        empty = new TestServer(folder.resolve("second"));
    }

    @AfterEach
    void stop() {
        server.close();
        empty.close();
    }

    @Test
    void theOwnFormatFitsItsSchemaAndComesBackByteForByte() {
        fill();
        server.ok("POST", "/sample", "");
        String text = export(server, "withSecrets=true").text();
        SchemaLoader.load(new JSONObject(Resources.text("schemas/export.schema.json")))
                .validate(new JSONObject(text));
        assertThat(text).contains("zq1-bearer", "zq1-attached").doesNotContain("revision");

        empty.undo(importInto(empty, text).changeId());
        assertThat(empty.requestIds()).isEmpty();
        importInto(empty, text);
        assertThat(importInto(empty, text).summary()).isEqualTo("Everything was up to date.");
        // The two would share the sample's port, so the second one's address may have moved.
        assertThat(withoutPorts(export(empty, "withSecrets=true").text())).isEqualTo(withoutPorts(text));
    }

    @Test
    void noFormatHoldsACredentialUnlessAsked() {
        fill();
        for (String format : List.of("dashbot", "postman", "har")) {
            Export export = export(server, "format=" + format);
            assertThat(Json.write(export))
                    .as(format)
                    .contains("/things", "Credentials were left out")
                    .doesNotContain("zq1-");
            assertThat(importInto(empty, export.text()).requests()).hasSize(4);
        }
    }

    @Test
    void aFileWithoutSecretsKeepsTheStoredOnesAlsoWhereItWasEdited() {
        fill();
        String before = export(server, "withSecrets=true").text();
        String masked = export(server, "").text();

        assertThat(importInto(server, masked).summary()).isEqualTo("Everything was up to date.");
        importInto(server, masked.replace("page=1", "page=2"));
        assertThat(export(server, "withSecrets=true").text()).isEqualTo(before.replace("page=1", "page=2"));

        assertThat(importInto(empty, masked).warnings())
                .anyMatch(warning -> warning.message().contains("without secrets"));
        assertThat(export(empty, "").text()).isEqualTo(masked);
    }

    @Test
    void aFolderTakesOnlyWhatItUses() {
        fill();
        Export export = export(server, "folder=Shop/Files&withSecrets=true");

        assertThat(export.requests()).isEqualTo(2);
        assertThat(export.text())
                .contains("zq1-folder", "https://shop.invalid")
                .doesNotContain("zq1-variable", "/things");
        assertThat(server.call("GET", "/export?folder=Sho", null).code()).isEqualTo("unknown_folder");
        assertThat(server.call("GET", "/export?format=bruno", null).code()).isEqualTo("unknown_format");
    }

    @Test
    void aPostmanExportSendsTheSameOnceImportedAgain() {
        try (ApiStub api = new ApiStub()) {
            server.setVariables(Variable.of("base", api.url()));
            server.ok("PUT", "/folders", Folder.of("Shop", new Auth.Basic("ann", "pass word")));
            Request request = server.create(Request.builder()
                    .name("Order")
                    .folder("Shop/Orders")
                    .method("POST")
                    .url("{{base}}/teams/{team}/orders?raw=a%2Fb")
                    .pathParams(List.of(Row.of("team", "blue")))
                    .params(List.of(Row.of("q", "a&b é"), new Row("off", "1", false)))
                    .body(new Body.Text("{\"n\": 1}"))
                    .auth(Auth.inherit())
                    .scripts(
                            "ad.request.headers.set('X-Made', 'yes');",
                            "ad.test('ok', () => ad.expect(ad.response.status).to.equal(200));"));
            server.send(request);
            ApiStub.Received first = api.last();

            Exchange exchange = empty.send(importInto(
                            empty,
                            export(server, "format=postman&withSecrets=true").text())
                    .requests()
                    .get(0));

            assertThat(exchange.error()).isNull();
            assertThat(exchange.tests()).singleElement().matches(test -> test.passed());
            assertThat(api.last().target()).isEqualTo(first.target());
            assertThat(api.last().text()).isEqualTo(first.text());
            for (String header : List.of("Authorization", "X-Made", "Content-Type")) {
                assertThat(api.last().header(header)).isEqualTo(first.header(header));
            }
        }
    }

    @Test
    void anExportIsImportedFromTheChatAndFromAUrl() {
        fill();
        String text = export(server, "withSecrets=true").text();
        Message.Reply reply = empty.ask("global", text, "general");
        assertThat(Json.write(reply)).doesNotContain("zq1-");
        empty.apply(reply.actions().get(0));
        assertThat(export(empty, "withSecrets=true").text()).isEqualTo(text);

        try (ApiStub files = new ApiStub()) {
            files.answer(200, text);
            assertThat(empty.ok("POST", "/imports/url?dryRun=true", Map.of("url", files.url()))
                            .path("requests"))
                    .hasSize(4);
        }
        assertThat(empty.call("POST", "/imports", "{\"dashbot\": 2, \"requests\": []}")
                        .code())
                .isEqualTo("unsupported_version");
    }

    private void fill() {
        server.setVariables(
                Variable.of("base", "https://shop.invalid"), new Variable("hidden", "zq1-variable", true, true));
        String staging = server.ok(
                        "POST",
                        "/environments",
                        new Environment("", 0, "Staging", List.of(Variable.of("apiKey", "zq1-staging"))))
                .path("id")
                .asText();
        server.ok("PATCH", "/settings", Map.of("activeEnvironment", staging));
        server.ok("PUT", "/folders", Folder.of("Shop", new Auth.ApiKey("X-Key", "zq1-folder", Auth.Place.HEADER)));
        server.create(Request.builder()
                .name("List <b>")
                .folder("Shop")
                .description("Was zq1-variable once.")
                .url("{{base}}/things?page=1&api_key=zq1-in-url")
                .headers(List.of(new Row("X-Api-Key", "zq1-in-row", false), Row.of("X-Other", "{{hidden}}")))
                .auth(new Auth.Bearer("zq1-bearer"))
                .scripts("const password = 'zq1-in-script';", ""));
        server.create(Request.builder()
                .method("POST")
                .url("https://ann:zq1-userinfo@shop.invalid/login")
                .auth(new Auth.Basic("ann", "zq1-basic"))
                .body(new Body.Text("{\"pad\": \"" + "a ".repeat(500) + "\", \"password\": \"zq1-in-body\"}")));
        upload("a.env", "API_TOKEN=zq1-attached\n".getBytes(UTF_8));
        upload("b.bin", new byte[] {0, -1, 2});
    }

    private void upload(String name, byte[] bytes) {
        String id =
                server.ok("POST", "/attachments?name=" + name, bytes).path("id").asText();
        server.create(Request.builder()
                .name(name)
                .folder("Shop/Files")
                .method("PUT")
                .url("{{base}}/files")
                .auth(Auth.inherit())
                .body(new Body.File(name, id)));
    }

    private static String withoutPorts(String text) {
        return text.replaceAll("127\\.0\\.0\\.1:\\d+", "127.0.0.1");
    }

    private static Export export(TestServer from, String query) {
        return Json.read(from.get("/export?" + query), Export.class);
    }

    private static ImportResult importInto(TestServer into, String text) {
        return Json.read(into.ok("POST", "/imports", text), ImportResult.class);
    }
}
