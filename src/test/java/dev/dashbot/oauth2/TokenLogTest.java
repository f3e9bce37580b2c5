package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Variable;
import org.junit.jupiter.api.Test;

class TokenLogTest extends OAuth2Rig {
    @Test
    void logsEachStepAndNoSecret() {
        app.setVariables(new Variable("client", "zq-hidden-client", true, true));
        Auth auth = auth("clientId", "{{client}}", "tokenUrl", provider.url() + "/token?x=zq-query");
        answers(
                "access_token=zq-first&expires_in=100&refresh_token=zq-refresh",
                "access_token=zq-second&expires_in=100",
                "400 error=invalid_grant&error_description=zq-refresh+is+revoked",
                "401 error=invalid_client&error_description=zq-client-secret+is+wrong");
        for (int round = 0; round < 3; round++) {
            send(auth);
            time.pass(100);
        }
        assertThat(app.logLines("source=network&q=OAuth+2+"))
                .map(line -> line.split(" " + provider.url() + "/token", -1)[0])
                .containsSubsequence(
                        "debug OAuth 2 token requested from",
                        "info OAuth 2 token issued by",
                        "debug OAuth 2 refresh requested from",
                        "info OAuth 2 token refreshed by",
                        "warn OAuth 2 refresh refused by",
                        "error OAuth 2 token refused by");
        assertThat(app.get("/logs").toString()).contains("invalid_grant").doesNotContain("zq-");
    }
}
