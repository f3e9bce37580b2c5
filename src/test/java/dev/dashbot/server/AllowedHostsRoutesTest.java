package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two stubs on loopback, of which the list names one. */
class AllowedHostsRoutesTest {
    @AutoClose
    final ApiStub listed = new ApiStub();

    @AutoClose
    final ApiStub other = new ApiStub();

    @Test
    void noWayOfSendingReachesAHostThatIsNotListed(@TempDir Path data) {
        try (TestServer app =
                new TestServer(data, Map.of("DASHBOT_PROVIDER", "none", "DASHBOT_ALLOW_HOSTS", listed.host()))) {
            assertThat(send(app, Request.builder().url(listed.url())).response().status())
                    .isEqualTo(200);
            assertThat(send(app, Request.builder().url(other.url())).error().code())
                    .isEqualTo(Exchange.Code.HOST_NOT_ALLOWED);

            Auth oauth2 = Json.read(
                    Json.write(Map.of(
                            "type", "oauth2", "grant", "client_credentials", "clientId", "a", "tokenUrl", other.url())),
                    Auth.class);
            assertRefused(send(app, Request.builder().url(listed.url()).auth(oauth2))
                    .error()
                    .message());

            String script = "await pm.sendRequest('%s')".formatted(other.url());
            assertRefused(send(app, Request.builder().url(listed.url()).scripts(script, ""))
                    .error()
                    .message());
            assertThat(app.call("POST", "/imports/url", Map.of("url", other.url()))
                            .detail())
                    .contains("DASHBOT_ALLOW_HOSTS");
            assertRefused(app.ask("global", other.url() + "/openapi.json", "").explanation());

            listed.answer(302, "", "Location", other.url());
            assertRefused(send(app, Request.builder().url(listed.url())).error().message());
            assertRefused(app.call("POST", "/imports/url", Map.of("url", listed.url()))
                    .detail());

            assertThat(other.received()).isEmpty();
        }
    }

    @Test
    void aProxyIsAskedOnlyForListedHosts(@TempDir Path data) {
        Map<String, String> settings =
                Map.of("DASHBOT_PROVIDER", "none", "DASHBOT_ALLOW_HOSTS", "a.example", "http_proxy", listed.url());
        try (TestServer app = new TestServer(data, settings)) {
            send(app, Request.builder().url("http://a.example/"));
            assertRefused(send(app, Request.builder().url(other.url())).error().message());

            assertThat(listed.received())
                    .extracting(received -> received.header("host"))
                    .containsExactly("a.example");
        }
    }

    @Test
    void aModelsUrlFromTheAppIsHeldToTheList(@TempDir Path data) {
        try (TestServer app =
                new TestServer(data, Map.of("DASHBOT_PROVIDER", "openai", "DASHBOT_ALLOW_HOSTS", listed.host()))) {
            Map<String, String> choice = Map.of("provider", "openai", "name", "m", "url", other.url() + "/v1");
            app.ok("PATCH", "/settings", Map.of("model", choice));

            assertRefused(
                    app.ok("POST", "/model/list", choice).at("/error/message").asText());
            assertRefused(
                    app.ok("POST", "/model/test", choice).at("/error/message").asText());
            assertRefused(app.ask("global", "Hello", "general").modelError().message());
            assertThat(other.received()).isEmpty();
        }
    }

    private static Exchange send(TestServer app, Request.Builder request) {
        return app.send(app.create(request));
    }

    private static void assertRefused(String message) {
        assertThat(message).contains("not among the allowed hosts");
    }
}
