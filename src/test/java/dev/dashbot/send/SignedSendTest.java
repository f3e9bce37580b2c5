package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static dev.dashbot.testing.ApiStub.respond;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Variable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Signing schemes over whole sends: challenges, redirects, and what the exchange shows. */
class SignedSendTest {
    private final ApiStub api = new ApiStub();
    private final Sends sends = new Sends();

    @AfterEach
    void stop() {
        api.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"HEADER", "QUERY"})
    void aJwtIsMaskedUnderAnyName(Auth.Place place) {
        sends.variables.add(new Variable("key", "shared", true, true));
        String header = "{\n \"alg\": \"HS256\", \"typ\": \"JWT\"}";
        Exchange exchange = send(new Auth.Jwt("HS256", "{{key}}", false, "", header, place, "Custom", "t"));
        String sent =
                place == Auth.Place.QUERY ? api.last().target() : api.last().header("authorization");
        assertThat(sent).contains(".e30.");
        assertThat(Json.write(exchange.sent()))
                .contains(Secrets.MASK)
                .doesNotContain(".e30.", sent.substring(sent.lastIndexOf('.')));
    }

    @ParameterizedTest
    @EnumSource(names = {"HEADER", "QUERY"})
    void aPlaintextSignatureIsMasked(Auth.Place place) {
        Exchange exchange = send(oauth1("PLAINTEXT", place));
        assertThat(api.last().target() + api.last().header("authorization")).contains("left%2526right%26up%2520down");
        assertThat(Json.write(exchange.sent())).doesNotContain("left", "right", "down", "granted");
    }

    @Test
    void oauth1SignsAgainAfterARedirectThatRepeatsTheQuery() {
        api.answer((request, exchange) -> respond(
                exchange,
                request.target().startsWith("/a") ? 307 : 200,
                "",
                "Location",
                request.target().replace("/a?", "/b?")));
        Exchange exchange = send(oauth1("PLAINTEXT", Auth.Place.QUERY));
        String firstNonce = api.received().get(0).target().replaceFirst(".*oauth_nonce=(\\w{30})&.*", "$1");
        assertThat(firstNonce).hasSize(30);
        assertThat(api.last().target())
                .startsWith("/b?")
                .containsOnlyOnce("oauth_nonce=")
                .doesNotContain(firstNonce);
        assertThat(Json.write(exchange.redirects())).contains("/b?").doesNotContain("left", "down");
    }

    @Test
    void aSignersFaultStopsTheSend() {
        Exchange exchange = send(new Auth.Jwt("HS256", "key", false, "{", "", Auth.Place.HEADER, "", ""));
        assertThat(exchange.error().code()).isEqualTo(Exchange.Code.AUTH);
        assertThat(api.received()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false, 9, 2, 401", "true, 2, 3, 200", "TRUE, 9, 4, 401"})
    void digestIsAnsweredAgainOnlyWhileStaleAndNotForEver(String stale, int refusals, int requests, int status) {
        api.answer((request, exchange) -> {
            int count = api.received().size();
            String challenge = "Digest realm=r, qop=auth, nonce=n%d, stale=%s".formatted(count, stale);
            respond(exchange, count > refusals ? 200 : 401, "", "WWW-Authenticate", challenge);
        });
        assertThat(send(Auth.Digest.of("u", "p")).response().status()).isEqualTo(status);
        assertThat(api.received()).hasSize(requests);
        assertThat(api.last().header("authorization")).contains("nonce=\"n" + (requests - 1), "nc=00000001");
    }

    @Test
    void digestCountsOnAfterARedirectAndAnswersANewRealm() {
        api.answer((request, exchange) -> {
            String realm = request.target().equals("/a") ? "first" : "second";
            if (!String.valueOf(request.header("authorization")).contains(realm)) {
                respond(exchange, 401, "", "WWW-Authenticate", "Digest qop=auth, realm=" + realm + ", nonce=" + realm);
            } else {
                respond(exchange, realm.equals("first") ? 302 : 200, "", "Location", "/b");
            }
        });
        assertThat(send(Auth.Digest.of("u", "p")).response().status()).isEqualTo(200);
        assertThat(api.received().get(2).header("authorization")).contains("first", "uri=\"/b\"", "nc=00000002");
        assertThat(api.last().header("authorization")).contains("second", "nc=00000001");
    }

    @Test
    void digestDoesNotAnswerAnotherOrigin() {
        try (ApiStub other = new ApiStub()) {
            other.answer(401, "", "WWW-Authenticate", "Digest realm=r, nonce=n");
            api.answer(302, "", "Location", other.url());
            send(new Auth.Digest("u", "p", "r", "n", "", "", ""));
            assertThat(other.received()).singleElement().matches(request -> request.header("authorization") == null);
        }
    }

    private Exchange send(Auth auth) {
        return sends.send(to(api.url() + "/a").auth(auth));
    }

    private static Auth oauth1(String method, Auth.Place place) {
        return new Auth.OAuth1("app", "left&right", "granted", "up down", method, "", place, "", "", "", "", "", false);
    }
}
