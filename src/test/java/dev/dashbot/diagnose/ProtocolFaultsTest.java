package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods, redirects, negotiation, limits, the network, scripts and the request's history. */
class ProtocolFaultsTest extends FaultTable {
    private static final String DATE = "Wed, 21 Oct 2099 07:28:00 GMT";

    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                method("PUT", "PATCH", "GET, PATCH, OPTIONS").json("{}").method("PUT"),
                method("POST", "GET", "GET, HEAD, DELETE"),
                method("GET", "POST", "POST"),
                method("get", "GET", "GET"),
                Fault.of("a body on GET")
                        .json("{\"a\":1}")
                        .method("GET")
                        .until(received -> received.method().equals("POST")),
                Fault.of("a body refused")
                        .json("{\"a\":1}")
                        .method("GET")
                        .refused(400, "{\"error\":\"GET must not have a body\"}")
                        .untilBody(""),
                Fault.of("Accept XML")
                        .header("Accept", "application/xml")
                        .refused(406)
                        .untilHeader("accept", "application/json"),
                Fault.of("Accept as told")
                        .header("Accept", "application/json")
                        .refused(406, "{\"available\":[\"text/csv\"]}")
                        .untilHeader("accept", "text/csv"),
                moved("a lost POST", "/users/").path("/users"),
                moved("a lost POST after a variable", "/users/7/")
                        .url("{{base}}/users/{{id}}")
                        .variable("base", "http://@")
                        .variable("id", "7"),
                moved("a lost POST to a new path", "/v2/users")
                        .url("{{base}}/v1/users")
                        .variable("base", "http://@"),
                moved("a POST not followed", "/users/")
                        .with(builder -> builder.settings(new SendSettings(30_000, false, true))),
                Fault.of("not followed")
                        .with(builder -> builder.settings(new SendSettings(30_000, false, true)))
                        .refused(302, "", "Location", "/b")
                        .untilTarget("/b"),
                Fault.of("an old version")
                        .header("If-Match", "\"1\"")
                        .refused(412, "{}", "ETag", "\"2\"")
                        .untilHeader("if-match", "\"2\""),
                Fault.of("a version without quotes")
                        .header("If-Match", "2")
                        .refused(412)
                        .untilHeader("if-match", "\"2\""),
                Fault.of("no version").refused(428, "{}", "ETag", "\"2\"").untilHeader("if-match", "\"2\""),
                Fault.of("a range")
                        .header("Range", "bytes=900-")
                        .refused(416)
                        .until(received -> received.header("range") == null),
                Fault.of("a header asked for")
                        .refused(400, "{\"error\":\"Idempotency-Key is required\"}")
                        .until(received -> received.header("idempotency-key") != null),
                Fault.of("a header switched off")
                        .headerOff("X-Tenant", "a")
                        .refused(400, "{\"error\":\"Missing X-Tenant\"}")
                        .untilHeader("x-tenant", "a"),
                Fault.of("a slip in a script")
                        .with(builder -> builder.scripts("const total = 1;\nconsole.log(totl);", ""))
                        .refused(200)
                        .saying("line 2"));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                Fault.of("seconds").refused(429, "{}", "Retry-After", "137").saying("137 seconds"),
                Fault.of("a date").refused(503, "{}", "Retry-After", DATE).saying("2099-10-21 07:28:00"),
                Fault.of("a reset")
                        .refused(403, "{}", "X-RateLimit-Remaining", "0", "X-RateLimit-Reset", "4102444800")
                        .saying("2100-01-01"),
                Fault.of("only DELETE").refused(405, "{}", "Allow", "DELETE").saying("`DELETE`"),
                Fault.of("an old version, and no new one")
                        .header("If-Match", "\"1\"")
                        .refused(412)
                        .saying("has changed"),
                Fault.of("a search with a body").json("{\"a\":1}").method("GET").refused(200),
                Fault.of("a failed test")
                        .with(builder -> builder.scripts("", "ad.test('is made', () => { throw new Error('no id'); })"))
                        .refused(200)
                        .saying("`is made` failed"));
    }

    @Test
    void aClosedPortIsNamed() {
        String closed;
        try (ApiStub gone = new ApiStub()) {
            closed = gone.url();
        }
        assertNoFix(Fault.of("closed").url(closed).saying("nothing listens"));
    }

    @Test
    void httpsToAPlainPortBecomesHttp() throws IOException {
        try (RawServer plain = new RawServer(socket -> {
            RawServer.write(socket, "HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
            RawServer.awaitClose(socket);
        })) {
            assertMended(app.create(Request.builder().url("https://" + plain.host())));
        }
    }

    @Test
    void aTimeOutMeantInSecondsIsRaised() {
        CountDownLatch timedOut = new CountDownLatch(1);
        Request request = create(Fault.of("slow").with(builder -> builder.settings(new SendSettings(30, true, true))));
        api.answer((received, exchange) -> {
            timedOut.await();
            ApiStub.respond(exchange, 200, "{}");
        });
        app.send(request);
        timedOut.countDown();
        app.applyAll(app.ask(request.id(), "it times out", ""));
        assertThat(app.send(request).response().status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "why doesnt it work",
                "I keep getting a 401",
                "what did I do wrong?",
                "how do I fix this?",
                "it stopped working"
            })
    void debuggingIsRecognisedFromPlainWords(String question) {
        Request request = create(method("PUT", "POST", "POST"));
        app.send(request);
        assertThat(app.ask(request.id(), question, "").actions())
                .extracting(Action::action)
                .containsExactly("update_method");
    }

    @Test
    void onlyTheEditThatBrokeItIsTakenBack() {
        Request request =
                create(Fault.of("edited").header("X-Team", "red").refused(404).untilTarget("/users"));
        app.send(request);
        app.edit(request, builder -> builder.url(api.url() + "/people").headers(List.of(Row.of("X-Team", "blue"))));
        assertThat(assertMended(request).explanation()).contains("last worked", "/users");
        assertThat(app.read(request).headers()).containsExactly(Row.of("X-Team", "blue"));
    }

    @Test
    void anOutageIsNotBlamedOnAnEdit() {
        Request request = create(Fault.of("healthy").refused(200));
        app.send(request);
        app.edit(request, builder -> builder.params(List.of(Row.of("a", "1"))));
        api.answer(503, "{}");
        app.send(request);
        assertThat(debug(request).actions()).isEmpty();
    }

    @Test
    void whatIsDoneAlreadyIsNotOffered() {
        Request request =
                create(Fault.of("two faults").post("{a: 1}", "text/plain").refused(415));
        app.send(request);
        app.edit(request, builder -> builder.body(new Body.Text("{\"b\": 2}")));
        Message.Reply reply = debug(request);
        assertThat(reply.explanation()).contains("edited since");
        assertThat(reply.actions()).extracting(Action::action).containsExactly("update_header");
        app.applyAll(reply);
        assertThat(debug(request).actions()).isEmpty();
    }

    private static Fault method(String sent, String wanted, String allow) {
        return Fault.of(sent + " for " + wanted)
                .method(sent)
                .refused(405, "{}", "Allow", allow)
                .until(received -> received.method().equals(wanted));
    }

    private static Fault moved(String name, String to) {
        Fault fault = Fault.of(name)
                .json("{}")
                .until(received ->
                        received.method().equals("POST") && received.target().equals(to));
        fault.refusal = (received, exchange) -> ApiStub.respond(
                exchange, received.target().equals(to) ? 405 : 301, "{}", "Location", to, "Allow", "POST");
        return fault;
    }
}
