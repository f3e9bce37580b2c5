package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.auth.Signer;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TokenCallTest extends OAuth2Rig {
    @Test
    void formEncodesBasicCredentialsAndFillsVariables() {
        app.setVariables(Variable.of("login", provider.url()), new Variable("key", "a+b/ä %", true, true));
        assertThat(sent(auth(
                        "tokenUrl",
                        "{{login}}/token",
                        "clientId",
                        "my:app",
                        "clientSecret",
                        "{{key}}",
                        "scope",
                        "a\n b")))
                .isEqualTo("Bearer zq-access");
        assertThat(provider.last().header("authorization"))
                .isEqualTo(Signer.basicCredentials("my%3Aapp", "a%2Bb%2F%C3%A4+%25"));
        assertThat(provider.last().text()).isEqualTo("grant_type=client_credentials&scope=a+b");
    }

    @Test
    void namesPublicClientsAndBodyCredentialsInTheForm() {
        send(auth("grant", "password", "username", "u", "password", "p&q", "clientSecret", ""));
        send(auth("clientAuth", "body"));
        assertThat(provider.received())
                .allMatch(request -> request.header("authorization") == null)
                .extracting(ApiStub.Received::text)
                .containsExactly(
                        "grant_type=password&username=u&password=p%26q&client_id=shop",
                        "grant_type=client_credentials&client_id=shop&client_secret=zq-client-secret");
    }

    @Test
    void readsEverySpellingOfALifetime() {
        Map.of(
                        "3600", "2030-01-01T01:00:00Z",
                        "\"60\"", "2030-01-01T00:01:00Z",
                        "1.5", "2030-01-01T00:00:01.500Z",
                        "99999999999999999999", "2129-12-08T00:00:00Z",
                        "0", "null",
                        "null", "null",
                        "\"soon\"", "null")
                .forEach((lifetime, expiry) -> {
                    answers("{\"access_token\":\"t\",\"error\":null,\"expires_in\":" + lifetime + "}");
                    assertThat(begin(auth()).status()).isEqualTo(Flow.Status.DONE);
                    assertThat(lookUp(auth()).path("expiresAt").asText()).isEqualTo(expiry);
                });
    }

    @Test
    void saysWhyThereIsNoToken() {
        Map.of(
                        "401 {\"error\":\"invalid_client\",\"error_description\":\"Who?\"}", "invalid_client (Who?)",
                        "error=bad_code&error_description=Not+this", "bad_code (Not this)",
                        "400 {\"error\":{\"type\":\"OAuthException\",\"message\":\"No\"}}", "OAuthException (No)",
                        "503 {\"error\":\"temporarily_unavailable\"}", "503: temporarily_unavailable",
                        "{\"access_token\":\"a\\r\\nb\"}", "control character",
                        "[]", "no access_token")
                .forEach((answer, words) -> {
                    answers(answer);
                    assertThat(sent(auth())).contains("code=AUTH", words);
                });
        provider.answer(404, "<html><a href=x>Lost</a></html>", "Content-Type", "text/html");
        assertThat(sent(auth())).contains("404 with an HTML page").doesNotContain("Lost");
        assertThat(api.received()).isEmpty();
    }

    @Test
    void masksWhatTheProviderRepeats() {
        provider.answer((request, exchange) -> ApiStub.respond(
                exchange,
                400,
                "{\"error\":\"invalid_grant\",\"error_description\":\"zq-word and zq-client-secret, %s\"}"
                        .formatted(request.header("authorization").substring(6))));
        Flow flow = begin(auth("grant", "password", "password", "zq-word"));
        assertThat(flow.code()).isEqualTo(Flow.Code.REFUSED);
        assertThat(flow.message()).contains("invalid_grant (•••••• and ••••••, ••••••)");
    }

    @Test
    void followsRedirectsOnlyWithinTheOrigin() {
        provider.answer(307, "", "Location", api.url() + "/token");
        assertThat(sent(auth("clientAuth", "body"))).contains("redirects to " + api.url());
        assertThat(api.received()).isEmpty();

        provider.answer(307, "", "Location", "/token");
        assertThat(sent(auth())).contains("redirects to");

        provider.answer((request, exchange) -> ApiStub.respond(
                exchange, request.target().endsWith("/") ? 200 : 301, "access_token=moved", "Location", "/token/"));
        assertThat(sent(auth())).isEqualTo("Bearer moved");
        assertThat(provider.last().text()).isEqualTo("grant_type=client_credentials");
    }

    @Test
    void goesThroughTheProxy() {
        try (ApiStub proxy = new ApiStub()) {
            proxy.answer(200, "access_token=proxied");
            restart(Map.of("DASHBOT_PROVIDER", "none", "http_proxy", proxy.url()));
            assertThat(begin(auth()).status()).isEqualTo(Flow.Status.DONE);
            assertThat(proxy.last().target()).isEqualTo(provider.url() + "/token");
        }
    }

    @Test
    void refusesAnIncompleteAuthWithoutCalling() {
        assertThat(sent(auth("tokenUrl", ""))).contains("code=AUTH", "token URL is empty");
        assertThat(send(auth("clientId", "{{id}}")).error().code()).isEqualTo(Exchange.Code.UNRESOLVED_VARIABLE);
        assertThat(sent(auth("grant", "authorization_code"))).contains("code=AUTH", "sign in from the Auth tab");
        assertThat(app.call("POST", "/oauth2/flows", "{}").status()).isEqualTo(422);
        assertThat(provider.received()).isEmpty();
    }

    @Test
    void fetchesNothingWhereTheUserWroteTheHeader() {
        Exchange exchange = app.send(app.create(toApi(auth()).headers(List.of(Row.of("authorization", "Mine")))));
        assertThat(exchange.warnings().toString()).contains("its own Authorization header");
        assertThat(provider.received()).isEmpty();
    }
}
