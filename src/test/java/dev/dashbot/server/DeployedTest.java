package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Percent;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server behind a proxy, and watched from outside. */
class DeployedTest {
    private static final String PUBLIC_URL = "https://dashbot.example:8443";
    private static final String[] OWNER = {"Authorization", "Bearer " + TestServer.TOKEN};

    @AutoClose
    private TestServer app;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(
                data, Map.of("DASHBOT_PROVIDER", "none", "DASHBOT_PUBLIC_URL", "HTTPS://Dashbot.example:8443/"));
    }

    @Test
    void thePublicUrlIsInTheLinkTheCookieAndTheOAuthCallback() throws IOException {
        assertThat(app.server().link()).isEqualTo(PUBLIC_URL + "/?token=" + TestServer.TOKEN);
        String cookie = app.raw("GET", "/?token=" + TestServer.TOKEN, null).header("Set-Cookie");
        assertThat(cookie).startsWith("dashbot_8443=").contains("Secure");

        Map<String, String> auth = Map.of(
                "type",
                "oauth2",
                "grant",
                "authorization_code",
                "clientId",
                "a",
                "authorizationUrl",
                app.url(),
                "tokenUrl",
                app.url());
        TestServer.Answer flow = app.raw(
                "POST",
                "/api/v1/oauth2/flows",
                Map.of("auth", auth),
                "Cookie",
                cookie.split(";", 2)[0],
                "Origin",
                PUBLIC_URL);

        assertThat(flow.text()).contains(Percent.encode(PUBLIC_URL + "/oauth2/callback"));
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            RawServer.write(
                    socket,
                    "GET / HTTP/1.1\r\nHost: dashbot.example:8443\r\nOrigin: http://dashbot.example:8443\r\n\r\n");
            assertThat(RawServer.readHead(socket)).startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void aStoppingServerIsHealthyButNotReady() {
        assertThat(app.raw("GET", "/ready", null).status()).isEqualTo(200);

        app.server().drain();

        assertThat(app.raw("GET", "/ready", null).code()).isEqualTo("stopping");
        assertThat(app.call("POST", "/imports", "curl https://a.example").code())
                .isEqualTo("stopping");
        assertThat(app.raw("HEAD", "/ready", null).status()).isEqualTo(503);
        assertThat(app.raw("GET", "/health", null).status()).isEqualTo(200);
    }

    @Test
    void metricsCountWorkAndHoldNoTextOfAUsers() throws InterruptedException {
        assertThat(app.raw("GET", "/metrics", null).status()).isEqualTo(401);
        app.raw("GET", "/metrics", null, OWNER);
        try (ApiStub api = new ApiStub();
                TestSocket socket = app.socket()) {
            api.answer(404, "");
            Request request = app.create(Request.builder().url(api.url()));
            app.raw("BREW", "/made-up", null, OWNER);
            app.send(request);
            app.ask(request.id(), "Explain", "explain");
            socket.chat("1", request.id(), "Explain");
            socket.next("reply");

            assertThat(app.raw("GET", "/metrics", null, OWNER).text())
                    .contains(
                            "dashbot_http_requests_seconds_count{route=\"POST /api/v1/requests/{id}/send\",status=\"200\"} 1",
                            "dashbot_sends_seconds_bucket{outcome=\"4xx\",le=\"+Inf\"} 1",
                            "dashbot_replies_seconds_count{model_error=\"none\",source=\"builtin\"} 2",
                            "dashbot_sockets_open 1",
                            "jvm_memory_used_bytes")
                    .doesNotContain(request.id(), "made-up", "BREW");
        }
    }
}
