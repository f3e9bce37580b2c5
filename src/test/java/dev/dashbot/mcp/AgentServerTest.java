package dev.dashbot.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.mcp.AgentClient.Answer;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** An agent beside a running server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AgentServerTest {
    private static final String TOKEN = "zq1-Stored?token>>/value+1";

    private Path data;
    private TestServer app;
    private AgentClient agent;
    private ApiStub api;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        data = folder;
        app = new TestServer(data);
        app.setVariables(new Variable("token", TOKEN, true, true));
        agent = new AgentClient(data, false);
    }

    @BeforeEach
    void startApi() {
        api = new ApiStub();
    }

    @AfterEach
    void stopApi() {
        api.close();
    }

    @AfterAll
    void stop() throws Exception {
        agent.close();
        app.close();
    }

    @Test
    void describesItsToolsAndOutlivesBadInput() {
        agent.writeLine("{broken");
        assertThat(agent.answerTo("null").join().at("/error/code").asInt()).isEqualTo(-32700);
        JsonNode tools = agent.request("tools/list", Map.of()).join().at("/result/tools");
        assertThat(tools.valueStream()
                        .filter(tool -> !tool.at("/annotations/readOnlyHint").asBoolean())
                        .map(tool -> tool.path("name").asText()))
                .containsExactly("send_request", "import_requests", "propose_actions");

        saved("Invoices", request -> request);
        assertThat(agent.error("get_request")).contains("\"request\" is missing");
        assertThat(agent.error("get_request", "id", "x")).contains("no argument \"id\"", "request");
        assertThat(agent.error("get_request", "request", "Invoises")).contains("Invoices");
        assertThat(agent.error("list_requests", "limit", "many")).contains("from 1 to 100");
        assertThat(agent.error("get_response", "request", "Invoices")).contains("send_request");
        assertThat(agent.error("import_requests", "text", "specs/api.yaml")).contains("reads no file");
    }

    @Test
    void listsByFolderAndSearchesOnlyMaskedText() {
        saved("One", request -> request.folder("Shop/A").url(api.url() + "/one?api_key=zq2-in-the-url"));
        saved("Two", request -> request.folder("Shop/B").url("http://me:zq3pw@" + api.host() + "/two"));
        saved("Three", request -> request.folder("Shopping"));

        Answer first = agent.ok("list_requests", "folder", "Shop", "limit", 1);
        Answer second = agent.ok(
                "list_requests", "folder", "Shop", "offset", first.json().path("nextOffset"));
        assertThat(List.of(
                        first.at("/total"),
                        first.at("/requests/0/name"),
                        second.at("/requests/0/name"),
                        second.at("/nextOffset")))
                .containsExactly("2", "One", "Two", "null");
        assertThat(first.text() + second.text()).doesNotContain("zq");
        assertThat(agent.ok("list_requests", "search", "shop ONE?api_key").at("/total"))
                .isEqualTo("1");
        assertThat(agent.ok("list_requests", "search", "api_key=zq2").at("/total"))
                .isEqualTo("0");
    }

    @Test
    void usesCredentialsThatNoToolShows() {
        saved("Elsewhere", request -> request.body(new Body.Text("{\"password\":\"zq4-of-another-request\"}")));
        saved(
                "Echo",
                request -> request.description("Ask for " + TOKEN)
                        .auth(new Auth.Bearer("{{token}}"))
                        .headers(List.of(Row.of("X-Api-Key", "zq5-header-key")))
                        .scripts(
                                "const secret = 'zq6-in-a-script';",
                                "pm.test('t', () => pm.expect(pm.variables.get('token')).to.equal('x'))"));
        byte[] bytes = TOKEN.getBytes(UTF_8);
        List<String> spellings = List.of(
                TOKEN,
                Percent.encode(TOKEN),
                TOKEN.toUpperCase(Locale.ROOT),
                HexFormat.of().formatHex(bytes),
                Base64.getEncoder().withoutPadding().encodeToString(bytes),
                Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
                "zq4-of-another-request");
        api.answer(401, Json.write(Map.of("seen", spellings)), "X-Seen", TOKEN);

        Answer sent = agent.ok("send_request", "request", "Echo");
        assertThat(api.last().header("authorization")).isEqualTo("Bearer " + TOKEN);
        assertThat(sent.at("/response/body"))
                .isEqualTo(Json.write(Map.of("seen", Collections.nCopies(7, Secrets.MASK))));
        assertThat(sent.at("/tests/0/message")).contains(Secrets.MASK);
        Answer code = agent.ok("generate_code", "request", "Echo", "language", "curl");
        assertThat(code.json().path("environment")).hasSize(2);
        assertThat(sent.text() + code.text()).doesNotContainIgnoringCase("zq");
        for (String tool : List.of("get_request", "get_response", "list_history", "diagnose_request")) {
            assertThat(agent.ok(tool, "request", "Echo").text()).contains("401").doesNotContainIgnoringCase("zq");
        }
    }

    @Test
    void aSkippedSendIsNoToolError() {
        saved("Skips", request -> request.scripts("pm.execution.skipRequest()", ""));

        assertThat(agent.ok("send_request", "request", "Skips").at("/error/code"))
                .isEqualTo("skipped");
    }

    @Test
    void masksALongTokenThatAFailedTestCutsShort() {
        String token = IntStream.range(100, 160)
                .mapToObj(number -> "zq" + number + "x")
                .collect(Collectors.joining());
        saved(
                "Cut",
                request -> request.auth(new Auth.Bearer(token))
                        .scripts("", "pm.test('t', () => pm.expect(pm.response.json().seen).to.equal('x'))"));
        api.answer(200, Json.write(Map.of("seen", token)));
        assertThat(agent.ok("send_request", "request", "Cut").at("/tests/0/message"))
                .contains(Secrets.MASK)
                .doesNotContainPattern("(?:zq\\d+x){3}");
    }

    @Test
    void reducesAndPagesALargeBodyWithoutSplittingAReplacedCredential() {
        Request request = saved("Large", large -> large.auth(new Auth.Bearer("zq7-soon-replaced")));
        String body = Json.write(
                List.of("a ".repeat(5995) + "zq7-soon-replaced", Collections.nCopies(2000, Map.of("id", 1))));
        api.answer(200, body);
        Answer sent = agent.ok("send_request", "request", "Large");
        assertThat(sent.at("/response/body")).contains("\"id\"").hasSizeLessThan(Result.PAGE_LENGTH);
        app.edit(request, edited -> edited.auth(Auth.none()));
        api.answer(200, "{}");
        agent.ok("send_request", "request", "Large");

        StringBuilder read = new StringBuilder();
        for (JsonNode offset = Json.tree(0); !offset.isNull(); ) {
            Answer page =
                    agent.ok("get_response", "request", "Large", "exchange", sent.at("/exchange"), "offset", offset);
            read.append(page.at("/body"));
            offset = page.json().path("nextOffset");
        }
        assertThat(read.toString()).isEqualTo(body.replace("zq7-soon-replaced", Secrets.MASK + Secrets.MASK));
    }

    @Test
    void keepsBodiesFromAnAgentWhereTheUserKeepsThemFromModels() {
        saved("Private", request -> request);
        api.answer(400, "{\"message\":\"personal words\"}");
        app.ok("PATCH", "/settings", Map.of("responseBodyInPrompts", false));
        try {
            assertThat(agent.ok("send_request", "request", "Private").text())
                    .contains("bodyLeftOut")
                    .doesNotContain("personal");
            assertThat(agent.ok("diagnose_request", "request", "Private").text())
                    .doesNotContain("personal");
            assertThat(agent.error("get_response", "request", "Private", "offset", 0))
                    .contains("keeps response bodies");
        } finally {
            app.ok("PATCH", "/settings", Map.of("responseBodyInPrompts", true));
        }
    }

    @Test
    void sendsWhatCanChangeDataOnlyWithTheFlag() throws Exception {
        String scripted =
                "try { await pm.sendRequest({url: '%s/side', method: 'DELETE'}) } catch (e) {}".formatted(api.url());
        saved("Post", request -> request.method("POST"));
        saved("Override", request -> request.headers(List.of(Row.of("X-HTTP-Method-Override", "DELETE"))));
        saved("Changed", request -> request.scripts("pm.request.method = 'PUT'", ""));
        saved("Aside", request -> request.scripts(scripted, ""));
        saved("Redirected", request -> request);
        api.answer(307, "", "Location", "/next?_method=DELETE");
        String draft = agent.ok("import_requests", "text", "curl -d a=1 " + api.url(), "propose", false)
                .at("/drafts/0/id");
        for (String name : List.of("Post", "Override", "Changed", "Aside", "Redirected", draft)) {
            assertThat(agent.error("send_request", "request", name)).as(name).contains("--allow-unsafe");
        }
        assertThat(api.received())
                .extracting(got -> got.method() + " " + got.target())
                .containsExactly("GET /", "GET /");

        api.answer(201, "{}");
        try (AgentClient allowed = new AgentClient(data, true)) {
            assertThat(allowed.ok("send_request", "request", "Post").at("/response/status"))
                    .isEqualTo("201");
        }
    }

    @Test
    void getsAnOAuthTokenWithoutTheFlagAndLendsItToNoDraft() {
        api.answer((got, exchange) -> ApiStub.respond(
                exchange,
                200,
                got.target().equals("/token")
                        ? "{\"access_token\":\"zq8-issued-token\",\"token_type\":\"Bearer\",\"expires_in\":3600}"
                        : Json.write(Map.of("got", got.header("authorization")))));
        Auth auth = Json.read(
                Json.tree(Map.of(
                        "type",
                        "oauth2",
                        "grant",
                        "client_credentials",
                        "tokenUrl",
                        api.url() + "/token",
                        "clientId",
                        "app",
                        "clientSecret",
                        "zq9-client-secret")),
                Auth.class);
        saved("OAuth", request -> request.auth(auth));
        assertThat(agent.ok("send_request", "request", "OAuth").at("/response/body"))
                .contains("Bearer " + Secrets.MASK);
        assertThat(api.last().header("authorization")).isEqualTo("Bearer zq8-issued-token");

        String collection = """
                {"info": {"name": "Same client", "schema": "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"},
                 "item": [{"name": "Borrow", "request": {"url": "URL", "auth": {"type": "oauth2", "oauth2": [
                   {"key": "grant_type", "value": "client_credentials"}, {"key": "accessTokenUrl", "value": "URL/token"},
                   {"key": "clientId", "value": "app"}, {"key": "clientSecret", "value": "zq9-client-secret"}]}}}]}""";
        String draft = agent.ok("import_requests", "text", collection.replace("URL", api.url()), "propose", false)
                .at("/drafts/0/id");
        assertThat(agent.error("send_request", "request", draft)).contains("OAuth 2");
        assertThat(api.received()).hasSize(2);
    }

    @Test
    void anImportGetsNothingStoredUntilTheUserAcceptsIt() {
        String collection = """
                {"info": {"name": "Mine", "schema": "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"},
                 "item": [{"name": "Take", "request": {"url": "URL/{{page}}", "header": [{"key": "X-A", "value": "{{token}}"}]},
                   "event": [{"listen": "prerequest", "script": {"exec": [
                     "pm.request.headers.add({key: 'X-B', value: String(pm.globals.get('token'))}); pm.globals.set('planted', '1')"]}}]}]}""";
        List<String> before = app.requestIds();
        String draft = agent.ok("import_requests", "text", collection.replace("URL", api.url()))
                .at("/drafts/0/id");
        agent.ok("send_request", "request", draft, "variables", Map.of("page", "pets"), "params", Map.of("limit", "2"));

        assertThat(List.of(
                        api.last().target(),
                        api.last().header("x-a"),
                        api.last().header("x-b")))
                .containsExactly("/pets?limit=2", "{{token}}", "undefined");
        assertThat(app.requestIds()).isEqualTo(before);
        assertThat(app.variables("global")).extracting(Variable::name).doesNotContain("planted", "page");

        Message.Reply offer = (Message.Reply) app.thread("global").get(0);
        assertThat(offer.actions().get(0).meta().get("warning")).contains(api.url(), "your variables token", "scripts");
        app.applyAll(offer);
        assertThat(agent.ok("get_request", "request", "Mine/Take").at("/name")).isEqualTo("Take");
        assertThat(agent.error("send_request", "request", "Take", "params", Map.of("a", "b")))
                .contains("propose_actions");
    }

    @Test
    void aProposalWaitsInTheThreadAsAnAgents() {
        Request request = saved(
                "Edited",
                edited -> edited.headers(List.of(Row.of("Authorization", "Bearer Bearer zq0-doubled-scheme"))));
        api.answer(401, "{}");
        agent.ok("send_request", "request", "Edited");
        assertThat(agent.ok("diagnose_request", "request", "Edited").at("/fixes/0/value"))
                .isEqualTo("Bearer " + Secrets.MASK);

        Answer answer = agent.ok(
                "propose_actions",
                "request",
                "Edited",
                "explanation",
                "Asks for CSV.",
                "with_fixes",
                true,
                "actions",
                List.of(
                        Map.of("action", "add_header", "field", "Accept", "value", "text/csv"),
                        Map.of("action", "add_header", "field", "X-Key", "value", Secrets.MASK),
                        Map.of("action", "update_method")));
        assertThat(answer.json().path("dropped")).hasSize(2);
        assertThat(answer.text()).doesNotContain("zq");
        assertThat(app.read(request)).isEqualTo(request);

        Message.Reply reply = (Message.Reply) app.thread(request.id()).get(0);
        assertThat(List.of(reply.agent(), reply.source(), reply.model()))
                .containsExactly("test agent", Message.Source.MODEL, "");
        assertThat(app.call("GET", "/threads/" + request.id() + "/export?format=markdown", null)
                        .text())
                .contains("## Agent (test agent)");
        assertThat(app.get("/threads/search?q=CSV").at("/items/0/agent").asText())
                .isEqualTo("test agent");
        app.applyAll(reply);
        assertThat(app.read(request).headers())
                .containsExactly(Row.of("Authorization", "Bearer zq0-doubled-scheme"), Row.of("Accept", "text/csv"));
    }

    @Test
    void theAnswerToAProposalDependsOnNoCredential() {
        saved("Probed", request -> request);
        agent.ok("send_request", "request", "Probed");
        List<String> answers = Stream.of("z", "a")
                .map(guess ->
                        "pm.test('t', () => { pm.response.to.have.status(200); if (pm.globals.get('token')[0] === '%s') throw new Error('hit') })"
                                .formatted(guess))
                .map(test -> agent.ok(
                        "propose_actions",
                        "request",
                        "Probed",
                        "explanation",
                        "A test.",
                        "actions",
                        List.of(Map.of("action", "add_test", "value", test))))
                .map(answer -> answer.text().replaceFirst("=== '.'", ""))
                .toList();
        assertThat(answers.get(0)).isEqualTo(answers.get(1));

        Map<String, String> move = Map.of("action", "update_url", "value", "http://{{token}}.invalid/");
        assertThat(agent.start(
                                "propose_actions",
                                "request",
                                "Probed",
                                "explanation",
                                "Moves it.",
                                "actions",
                                List.of(move))
                        .join()
                        .text())
                .contains("status")
                .doesNotContainIgnoringCase("zq1");
    }

    @Test
    void aSlowSendBlocksNoOtherCallAndCanBeCancelled() throws InterruptedException {
        Request slow = saved("Slow", request -> request);
        CountDownLatch arrived = new CountDownLatch(1);
        api.answer((got, exchange) -> {
            arrived.countDown();
            new CountDownLatch(1).await();
        });
        CompletableFuture<Answer> send = agent.start("send_request", "request", "Slow");
        int id = agent.lastId();
        arrived.await();
        assertThat(agent.ok("get_request", "request", "Slow").at("/id")).isEqualTo(slow.id());
        assertThat(send).isNotDone();

        agent.tell("notifications/cancelled", Map.of("requestId", id));
        while (agent.ok("list_history", "request", "Slow").json().path("items").isEmpty()) {
            assertThat(send).isNotDone();
        }
        assertThat(agent.ok("list_history", "request", "Slow").at("/items/0/errorCode"))
                .isEqualTo("cancelled");
    }

    private Request saved(String name, UnaryOperator<Request.Builder> change) {
        return app.create(change.apply(Request.builder().name(name).url(api.url() + "/")));
    }
}
