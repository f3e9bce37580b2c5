package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import org.junit.jupiter.api.Test;

class SendLogTest extends ScriptTestBase {
    @Test
    void eachRoundTripIsLoggedBetweenTheScriptsOutput() {
        api.answer((request, exchange) -> {
            if (exchange.getRequestURI().getPath().equals("/a")) {
                ApiStub.respond(exchange, 302, "", "Location", "/b");
            } else if (exchange.getRequestHeaders().containsKey("Authorization")) {
                ApiStub.respond(exchange, 200, "", "Set-Cookie", "session=cookie-9f31c2d7");
            } else {
                ApiStub.respond(exchange, 401, "", "WWW-Authenticate", "Digest realm=\"r\", nonce=\"n\"");
            }
        });
        Auth digest = Json.read("{\"type\":\"digest\",\"username\":\"u\",\"password\":\"pass-4471\"}", Auth.class);

        Exchange exchange = scripted.send(
                scripted.request().auth(digest).scripts("console.log('before')", "console.warn('after')"));

        JsonNode log = server.get("/logs?requestId=" + exchange.requestId());
        assertThat(log.findValuesAsText("message"))
                .map(message -> message.replace(api.url(), "").replaceAll(" in \\d+ ms", ""))
                .containsExactly(
                        "before",
                        "GET /a → 302 Temporary Redirect",
                        "Following the redirect to /b",
                        "GET /b → 401 Unauthorized",
                        "Answering the server's auth challenge",
                        "GET /b → 200 OK",
                        "after");
        assertThat(log.toString()).contains("> Authorization: Digest").doesNotContain("cookie-9f31c2d7", "pass-4471");
    }

    @Test
    void aKeyWithAnOrdinaryNameIsMaskedInEveryRoundTrip() {
        Auth key = Json.read("{\"type\":\"apiKey\",\"name\":\"k\",\"value\":\"z9\",\"in\":\"query\"}", Auth.class);

        Exchange exchange = scripted.send(scripted.request().auth(key));

        assertThat(scripted.log(exchange, "network").get(0).message()).contains("/a?k=" + Secrets.MASK);
    }

    @Test
    void aFailedSendIsAnError() {
        Exchange exchange = scripted.send(Request.builder().url("{{nowhere}}/a"));

        assertThat(scripted.log(exchange, "network")).singleElement().satisfies(entry -> {
            assertThat(entry.level()).isEqualTo(LogEntry.Level.ERROR);
            assertThat(entry.message()).contains("{{nowhere}}, which has no value");
        });
    }
}
