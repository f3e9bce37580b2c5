package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.SendSettings;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class RenewalTest extends OAuth2Rig {
    private static final String FIRST = "access_token=first&expires_in=100&refresh_token=r1";

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);

    @Test
    void keepsATokenForEachClientUserScopeGrantAndSecret() {
        send(auth("scope", "a b"));
        restart(Map.of("DASHBOT_PROVIDER", "none"));
        send(auth("scope", "b  a", "username", "unused"));
        assertThat(provider.received()).hasSize(1);

        send(auth("scope", "a b", "clientSecret", "other"));
        send(auth("scope", "a"));
        send(auth("scope", "a", "clientId", "other"));
        send(auth("scope", "a", "tokenUrl", provider.url() + "/other"));
        send(auth("scope", "a", "grant", "password"));
        send(auth("scope", "a", "grant", "password", "password", "other"));
        send(auth("scope", "a", "grant", "password", "password", "other", "username", "other"));
        assertThat(provider.received()).hasSize(8);
    }

    @Test
    void refreshesShortlyBeforeExpiryAndFollowsRotation() {
        answers(
                FIRST,
                "access_token=second&expires_in=10",
                "access_token=third&expires_in=3600&refresh_token=r2",
                "access_token=fourth");
        send(auth());
        assertThat(sentAfter(89)).isEqualTo("Bearer first");
        assertThat(sentAfter(1)).isEqualTo("Bearer second");
        assertThat(sentAfter(8)).isEqualTo("Bearer second");
        assertThat(sentAfter(1)).isEqualTo("Bearer third");
        assertThat(sentAfter(3569)).isEqualTo("Bearer third");
        assertThat(sentAfter(1)).isEqualTo("Bearer fourth");
        assertThat(posted("refresh_token")).containsExactly("", "r1", "r1", "r2");
    }

    @Test
    void fallsBackToAGrantThatNeedsNoUser() {
        answers(FIRST, "400 error=invalid_grant", "access_token=second");
        send(auth());
        assertThat(sentAfter(100)).isEqualTo("Bearer second");
        assertThat(posted("grant_type")).containsExactly("client_credentials", "refresh_token", "client_credentials");
    }

    @Test
    void keepsASignInThroughAnOutageButNotOnceItIsRevoked() {
        Auth auth = auth("grant", "authorization_code");
        answers(FIRST, "503 down", "503 down", "400 error=invalid_grant");
        comeBack(begin(auth), "code=c");
        time.pass(95);
        assertThat(send(auth).warnings().toString()).contains("could not be refreshed");
        assertThat(api.last().header("authorization")).isEqualTo("Bearer first");
        time.pass(5);
        assertThat(sent(auth)).contains("code=AUTH", "503");
        assertThat(sent(auth)).contains("code=AUTH", "invalid_grant", "sign in from the Auth tab");
        assertThat(lookUp(auth).isNull()).isTrue();
    }

    @Test
    void renewsAfterA401WithoutResending() {
        answers("access_token=first", "access_token=second");
        api.answer(401, "{}");
        assertThat(send(auth()).warnings().toString()).contains("next send gets a fresh token");
        assertThat(api.received()).hasSize(1);
        assertThat(sent(auth())).isEqualTo("Bearer second");
    }

    @Test
    void keepsATokenWhereAFreshOneWouldNotHelp() {
        api.answer(401, "{}", "WWW-Authenticate", "Bearer error=\"insufficient_scope\"");
        assertThat(send(auth()).warnings().toString()).contains("lacks a scope");
        try (ApiStub other = new ApiStub()) {
            other.answer(401, "{}");
            api.answer(302, "", "Location", other.url());
            send(auth());
            assertThat(other.last().header("authorization")).isNull();
            send(auth());
        }
        assertThat(provider.received()).hasSize(1);
    }

    @Test
    void oneSendsTimeOutFailsNoOther() throws InterruptedException {
        hold("access_token=shared");
        CompletableFuture<String> patient = CompletableFuture.supplyAsync(() -> sent(auth()));
        asked.await();
        Exchange hasty = app.send(app.create(toApi(auth()).settings(new SendSettings(200, true, true))));
        assertThat(hasty.error().code()).isEqualTo(Exchange.Code.TIMEOUT);
        assertThat(hasty.error().message()).contains("waiting for an OAuth 2 token");
        released.countDown();
        assertThat(patient.join()).isEqualTo("Bearer shared");
        assertThat(provider.received()).hasSize(1);
    }

    @Test
    void aRefreshOutlivesItsCancelledSend() throws InterruptedException {
        answers(FIRST);
        Request request = app.create(toApi(auth()));
        app.send(request);
        time.pass(100);
        hold("access_token=second&refresh_token=r2");
        CompletableFuture<Exchange> send = CompletableFuture.supplyAsync(() -> app.send(request));
        asked.await();
        app.ok("POST", "/requests/" + request.id() + "/cancel", null);
        assertThat(send.join().error().code()).isEqualTo(Exchange.Code.CANCELLED);
        released.countDown();
        assertThat(sent(auth())).isEqualTo("Bearer second");
        assertThat(provider.received()).hasSize(2);
    }

    @Test
    void aLateRefreshDoesNotBringBackAClearedToken() throws InterruptedException {
        answers(FIRST);
        send(auth());
        hold("access_token=second");
        CompletableFuture<String> send = CompletableFuture.supplyAsync(() -> sentAfter(100));
        asked.await();
        app.ok("DELETE", "/oauth2/tokens/" + lookUp(auth()).path("id").asText(), null);
        released.countDown();
        assertThat(send.join()).isEqualTo("Bearer second");
        assertThat(lookUp(auth()).isNull()).isTrue();
    }

    private String sentAfter(long seconds) {
        time.pass(seconds);
        return sent(auth());
    }

    private void hold(String answer) {
        provider.answer((request, exchange) -> {
            asked.countDown();
            released.await();
            ApiStub.respond(exchange, 200, answer);
        });
    }
}
