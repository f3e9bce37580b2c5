package dev.dashbot.oauth2;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real server on a manual clock, with a provider and an API. */
@Timeout(60)
abstract class OAuth2Rig {
    @AutoClose
    final ApiStub api = new ApiStub();

    @AutoClose
    final ApiStub provider = new ApiStub();

    final ManualTime time = new ManualTime();

    @TempDir
    Path data;

    TestServer app;

    @BeforeEach
    void start() {
        app = new TestServer(data, Map.of("DASHBOT_PROVIDER", "none"), time);
        answers("access_token=zq-access");
    }

    @AfterEach
    void stop() {
        app.close();
    }

    void restart(Map<String, String> environment, String... allowedOrigins) {
        app.close();
        app = new TestServer(data, environment, time, allowedOrigins);
    }

    /** The provider gives these in turn, and repeats the last. Each is a body, after a status unless that is 200. */
    void answers(String... answers) {
        AtomicInteger calls = new AtomicInteger();
        provider.answer((request, exchange) -> {
            String answer = answers[Math.min(calls.getAndIncrement(), answers.length - 1)];
            boolean hasStatus = answer.matches("(?s)\\d{3} .*");
            int status = hasStatus ? Integer.parseInt(answer.substring(0, 3)) : 200;
            ApiStub.respond(exchange, status, hasStatus ? answer.substring(4) : answer);
        });
    }

    /** With client credentials, unless the changes, which are names and values in turn, say otherwise. */
    Auth auth(String... changes) {
        ObjectNode auth = Json.object()
                .put("type", "oauth2")
                .put("grant", "client_credentials")
                .put("authorizationUrl", provider.url() + "/authorize")
                .put("deviceUrl", provider.url() + "/device")
                .put("tokenUrl", provider.url() + "/token")
                .put("clientId", "shop")
                .put("clientSecret", "zq-client-secret");
        for (int index = 0; index < changes.length; index += 2) {
            auth.put(changes[index], changes[index + 1]);
        }
        return Json.read(auth, Auth.class);
    }

    Request.Builder toApi(Auth auth) {
        return Request.builder().url(api.url()).auth(auth);
    }

    Exchange send(Auth auth) {
        return app.send(app.create(toApi(auth)));
    }

    /** The Authorization header that the API gets, else the send's error. */
    String sent(Auth auth) {
        Exchange exchange = send(auth);
        return exchange.error() == null
                ? api.last().header("authorization")
                : exchange.error().toString();
    }

    Flow begin(Auth auth) {
        return flow(app.ok("POST", "/oauth2/flows", Map.of("auth", Json.tree(auth))));
    }

    Flow current(Flow flow) {
        return flow(app.get("/oauth2/flows/" + flow.id()));
    }

    Flow cancel(Flow flow) {
        return flow(app.ok("DELETE", "/oauth2/flows/" + flow.id(), null));
    }

    /** Polls, as the app does. */
    Flow ended(Flow flow) throws InterruptedException {
        Flow latest = current(flow);
        while (latest.status() == Flow.Status.WAITING) {
            if (Thread.interrupted()) {
                throw new InterruptedException("The flow still waits");
            }
            latest = current(flow);
        }
        return latest;
    }

    JsonNode lookUp(Auth auth) {
        return app.ok("POST", "/oauth2/tokens/lookup", Map.of("auth", Json.tree(auth)))
                .path("token");
    }

    /** One field of each form that the provider got. */
    List<String> posted(String field) {
        return provider.received().stream()
                .map(request -> Fields.ofForm(request.text()).text(field))
                .toList();
    }

    static String parameter(Flow flow, String name) {
        return Fields.ofForm(flow.url().split("\\?", 2)[1]).text(name);
    }

    TestServer.Answer comeBack(Flow flow, String query) {
        return app.raw("GET", "/oauth2/callback?state=" + parameter(flow, "state") + "&" + query, null);
    }

    private static Flow flow(JsonNode json) {
        return Json.read(json, Flow.class);
    }
}
