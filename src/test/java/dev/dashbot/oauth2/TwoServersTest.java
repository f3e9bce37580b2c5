package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TwoServersTest extends OAuth2Rig {
    @Test
    void shareASignInAndRefreshItOnce() {
        Map<String, String> team = Map.of(
                "DASHBOT_PROVIDER", "none", "DASHBOT_DB", TestPostgres.shared().url(data));
        restart(team);
        try (TestServer other = new TestServer(data, team, time)) {
            Auth auth = auth("grant", "authorization_code");
            Flow abandoned = begin(auth);
            other.ok("DELETE", "/oauth2/flows/" + abandoned.id(), null);
            assertThat(current(abandoned).code()).isEqualTo(Flow.Code.CANCELLED);
            assertThat(other.call("GET", "/oauth2/flows/unknown", null).status())
                    .isEqualTo(404);

            answers("access_token=first&expires_in=100&refresh_token=r1", "access_token=second");
            Flow flow = begin(auth);
            String callback = "/oauth2/callback?code=c&state=" + parameter(flow, "state");
            assertThat(other.raw("GET", callback, null).text()).contains("Signed in");
            assertThat(other.raw("GET", callback, null).status()).isEqualTo(400);
            assertThat(other.get("/oauth2/flows/" + flow.id()).path("status").asText())
                    .isEqualTo("done");

            time.pass(100);
            Request request = app.create(toApi(auth));
            CompletableFuture<?> elsewhere = CompletableFuture.runAsync(() -> other.send(request));
            app.send(request);
            elsewhere.join();
            assertThat(posted("grant_type")).containsExactly("authorization_code", "refresh_token");
            assertThat(api.received())
                    .extracting(sent -> sent.header("authorization"))
                    .containsExactly("Bearer second", "Bearer second");
        }
    }
}
