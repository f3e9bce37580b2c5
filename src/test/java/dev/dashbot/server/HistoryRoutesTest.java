package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryRoutesTest {
    @AutoClose
    private final ApiStub api = new ApiStub();

    private TestServer app;
    private Request request;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(data);
        request = app.create(Request.builder().name("First").url(api.url() + "/first"));
        api.answer(201, "a body");
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void listsSendsNewestFirstWithoutTheirBodies() {
        Exchange first = app.send(request);
        app.edit(request, edit -> edit.url(""));
        app.send(request);
        JsonNode items = app.get("/requests/" + request.id() + "/history").path("items");
        assertThat(items.get(0).path("errorCode").asText()).isEqualTo("invalid_request");
        assertThat(items.get(1).path("errorCode").isNull()).isTrue();
        assertThat(items.get(1).path("status").asInt()).isEqualTo(201);
        assertThat(items.get(1).path("size").asInt()).isEqualTo(6);
        assertThat(items.toString()).doesNotContain("a body");
        assertThat(app.get("/exchanges/" + first.id()).at("/response/body").asText())
                .isEqualTo("a body");
    }

    @Test
    void restoringKeepsTheNameAndFolderAndCanBeUndone() {
        Exchange sent = app.send(request);
        app.edit(
                request,
                edit -> edit.name("Second").folder("Shop").method("PUT").url(api.url() + "/second"));
        JsonNode change = app.ok("POST", "/exchanges/" + sent.id() + "/restore", "");
        assertThat(app.read(request))
                .extracting(Request::name, Request::folder, Request::method, Request::url)
                .containsExactly("Second", "Shop", "GET", request.url());
        app.undo(change.path("changeId").asText());
        assertThat(app.read(request).url()).endsWith("/second");
    }

    @Test
    void deletesOneSendOrAllOfOneRequestWithTheirBodies() {
        Exchange other = app.send(app.create(Request.builder().url(api.url())));
        List<Exchange> sends = List.of(app.send(request), app.send(request), app.send(request));
        String first = "/exchanges/" + sends.get(0).id();
        app.ok("DELETE", first, "");
        assertThat(app.call("DELETE", first, "").status()).isEqualTo(404);
        assertThat(app.call("GET", first + "/body", "").status()).isEqualTo(404);
        JsonNode cleared = app.ok("DELETE", "/requests/" + request.id() + "/exchanges", "");
        assertThat(cleared.path("deleted").asInt()).isEqualTo(2);
        assertThat(app.get("/exchanges/" + other.id()).path("id").asText()).isEqualTo(other.id());
    }

    @Test
    void givesAWholeBodyAsTextByItsCharset() {
        String text = "é€ ".repeat(800_000);
        assertThat(textOf(text.getBytes(UTF_16LE), "text/plain; charset=utf-16le")
                        .equals(text))
                .isTrue();
        assertThat(textOf(text.getBytes(Texts.WINDOWS_1252), "text/plain").equals(text))
                .isTrue();
    }

    private String textOf(byte[] body, String type) {
        api.answer((received, exchange) -> ApiStub.respond(exchange, 200, body, "Content-Type", type));
        return app.call("GET", "/exchanges/" + app.send(request).id() + "/text", "")
                .text();
    }
}
