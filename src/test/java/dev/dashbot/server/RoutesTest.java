package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
    @AutoClose
    private final ApiStub api = new ApiStub();

    private TestServer app;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(data);
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void givesEveryFieldItsDefault() {
        JsonNode created = app.ok("POST", "/requests", """
                {"id": "mine", "headers": [{"name": "a\\u0000"}], "body": {"type": "multipart", "parts": [{}]}, "auth": {"type": "apiKey"}, "settings": {"verifyTls": false}}""");
        assertThat(Json.read(app.get("/requests/" + created.path("id").asText()), Request.class))
                .isEqualTo(Request.builder()
                        .headers(List.of(Row.of("a\0", "")))
                        .body(new Body.Multipart(List.of(Part.text("", ""))))
                        .auth(new Auth.ApiKey("", "", Auth.Place.HEADER))
                        .settings(new SendSettings(30_000, true, false))
                        .build()
                        .withIdentity(created.path("id").asText(), 1));
    }

    @Test
    void namesTheCauseOfEachBadCall() {
        assertProblem("POST", "/requests", "{\n\"url\": }", 400, "line 2");
        assertProblem(
                "POST",
                "/requests",
                "{\"headers\":[{\"enabled\":\"maybe\"}]}",
                422,
                "\"headers[0].enabled\" must be true or false");
        assertProblem("POST", "/requests", "{\"headers\":{\"A\":\"1\"}}", 422, "must be a list");
        assertProblem("POST", "/requests", "{\"headers\":[null]}", 422, "\"headers[0]\" must be an object");
        assertProblem("POST", "/requests", "{\"auth\":{\"type\":\"magic\"}}", 422, "one of none, inherit, bearer");
        assertProblem("POST", "/requests", "{\"settings\":{\"timeoutMs\":-1}}", 422, "negative");
        assertProblem("POST", "/requests", "{\"x\":" + "[".repeat(2000), 422, "1,000 levels");
        assertProblem("POST", "/requests", "null", 422, "JSON object");
        assertProblem("GET", "/requests?limit=10001", null, 422, "1 to 10000");
        assertProblem("GET", "/requests?after=x", null, 422, "earlier page");
        assertProblem("POST", "/requests/gone/send", null, 404, "no request with the id \"gone\"");
        assertProblem("GET", "/threads/gone/messages", null, 404, "gone");
        assertProblem("GET", "/threads/global/export?format=pdf", null, 422, "json or markdown");
        assertProblem("PATCH", "/settings", "{\"activeEnvironment\":\"gone\"}", 404, "gone");
        assertProblem("DELETE", "/environments/global", null, 409, "can't be deleted");
        assertProblem("POST", "/imports", "hello", 422, "cURL");
        assertProblem("GET", "/nowhere", null, 404, "no such route");
        assertProblem("PUT", "/requests", null, 405, "method");
        assertThat(app.requestIds()).isEmpty();
    }

    @Test
    void refusesAStaleEdit() {
        Request request = app.create(Request.builder());
        assertThat(app.edit(request, edit -> edit.name("new")).revision()).isEqualTo(2);
        assertThat(app.call("PUT", "/requests/" + request.id(), request).code()).isEqualTo("stale_revision");
        app.setVariables(Variable.of("a", "1"));
        assertThat(app.raw(
                                "PUT",
                                "/api/v1/environments/global",
                                "{}",
                                "Authorization",
                                "Bearer " + TestServer.TOKEN,
                                "If-Match",
                                "\"1\"")
                        .status())
                .isEqualTo(409);
    }

    @Test
    void pagesRequestsOldestFirstAndExchangesNewestFirst() {
        List<Request> requests = Stream.generate(
                        () -> app.create(Request.builder().url(api.url())))
                .limit(3)
                .toList();
        List<String> exchanges =
                Stream.generate(() -> app.send(requests.get(0)).id()).limit(3).toList();
        assertThat(pagedIds("/requests"))
                .isEqualTo(requests.stream().map(Request::id).toList());
        assertThat(pagedIds("/requests/" + requests.get(0).id() + "/exchanges"))
                .containsExactly(exchanges.get(2), exchanges.get(1), exchanges.get(0));
        assertThat(app.read(requests.get(0)).revision()).isEqualTo(1);
    }

    @Test
    void undoingADeleteBringsBackThePlaceHistoryAndThread() {
        Request first = app.create(Request.builder().url(api.url()));
        Request second = app.create(Request.builder());
        app.send(first);
        app.ask(first.id(), "explain", "");
        String changeId = app.ok("DELETE", "/requests/" + first.id(), null)
                .path("changeId")
                .asText();
        assertThat(app.requestIds()).containsExactly(second.id());
        app.undo(changeId);
        assertThat(app.requestIds()).containsExactly(first.id(), second.id());
        assertThat(app.get("/requests/" + first.id() + "/exchanges").path("items"))
                .hasSize(1);
        assertThat(app.thread(first.id())).hasSize(2);
    }

    @Test
    void sendsWithTheActiveEnvironmentUntilItIsDeleted() {
        app.setVariables(Variable.of("path", "global"));
        String id = app.ok("POST", "/environments", Map.of("variables", List.of(Variable.of("path", "staging"))))
                .path("id")
                .asText();
        app.ok("PATCH", "/settings", Map.of("activeEnvironment", id));
        assertThat(app.ok("PATCH", "/settings", "{}").path("activeEnvironment").asText())
                .isEqualTo(id);
        Request request = app.create(Request.builder().url(api.url() + "/{{path}}"));
        app.send(request);
        app.ok("DELETE", "/environments/" + id, null);
        app.send(request);
        assertThat(api.received()).extracting(ApiStub.Received::target).containsExactly("/staging", "/global");
    }

    @Test
    void uploadsAnAttachmentAndOffersTheResponseAsADownload() {
        api.answer(
                (received, exchange) -> ApiStub.respond(exchange, 200, received.body(), "Content-Type", "text/html"));
        String id = app.ok("POST", "/attachments?name=a.html", "<script>")
                .path("id")
                .asText();
        Exchange exchange = app.send(
                app.create(Request.builder().method("POST").url(api.url()).body(new Body.File("a.html", id))));
        TestServer.Answer download = app.call("GET", "/exchanges/" + exchange.id() + "/body", null);
        assertThat(download.text()).isEqualTo("<script>");
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
    }

    @Test
    void cancelsARunningSend() {
        Request request = app.create(Request.builder().url(api.url()));
        api.answer((received, exchange) -> app.ok("POST", "/requests/" + request.id() + "/cancel", null));
        assertThat(app.send(request).error().code()).isEqualTo(Exchange.Code.CANCELLED);
    }

    @Test
    void importsAsOneChangeAndSparesTheUsersVariables() {
        Variable mine = Variable.of("BASE_URL_A_EXAMPLE", "https://elsewhere.example");
        app.setVariables(mine, Variable.of("STAGE", "mine"));
        String commands = "export STAGE=theirs\ncurl https://a.example/$STAGE\ncurl https://a.example:8443/b";
        assertThat(app.ok("POST", "/imports?dryRun=true", commands)
                        .path("changeId")
                        .isNull())
                .isTrue();
        assertThat(app.requestIds()).isEmpty();

        JsonNode result = app.ok("POST", "/imports", commands.getBytes(StandardCharsets.UTF_16));
        assertThat(result.path("requests").findValuesAsText("url"))
                .containsExactly("{{BASE_URL_A_EXAMPLE_V2}}/{{STAGE_V2}}", "{{BASE_URL_A_EXAMPLE_8443}}/b");
        assertThat(result.path("warnings").toString()).contains("STAGE to STAGE_V2");
        app.undo(result.path("changeId").asText());
        assertThat(app.requestIds()).isEmpty();
        assertThat(app.variables("global")).containsExactly(mine, Variable.of("STAGE", "mine"));
    }

    private List<String> pagedIds(String path) {
        JsonNode first = app.get(path + "?limit=2");
        JsonNode last = app.get(path + "?limit=2&after=" + first.path("next").asText());
        assertThat(last.path("next").isNull()).isTrue();
        return Stream.of(first, last)
                .flatMap(page -> page.path("items").valueStream())
                .map(item -> item.path("id").asText())
                .toList();
    }

    private void assertProblem(String method, String path, String body, int status, String cause) {
        TestServer.Answer answer = app.call(method, path, body);
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(answer.detail()).contains(cause);
    }
}
