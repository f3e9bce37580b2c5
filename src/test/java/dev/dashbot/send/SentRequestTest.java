package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.base.Version;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SentRequestTest {
    @AutoClose
    private final ApiStub api = new ApiStub();

    private final Sends sends = new Sends();

    @Test
    void keepsTheUsersBytesOrderAndCase() throws Exception {
        CompletableFuture<String> head = new CompletableFuture<>();
        try (RawServer server = new RawServer(socket -> head.complete(RawServer.readHead(socket)))) {
            sends.send(to(server.url() + "//a/../{id}?f={\"a\":[1]}|+ x#top")
                    .method("purge")
                    .pathParams(List.of(Row.of("id", "x/y")))
                    .params(List.of(Row.of("q", "a b&%41"), new Row("off", "1", false), Row.of("", "")))
                    .headers(List.of(
                            Row.of("x-TAG", "é✅"),
                            Row.of("accept", ""),
                            Row.of("x-TAG", "2"),
                            Row.of("Content-Length", "9"))));
            assertThat(head.get().lines())
                    .containsExactly(
                            "purge //a/../x%2Fy?f={\"a\":[1]}|+%20x&q=a%20b%26%2541 HTTP/1.1",
                            "Host: " + server.host(),
                            "x-TAG: é✅",
                            "accept: ",
                            "x-TAG: 2",
                            "User-Agent: Dashbot/" + Version.current(),
                            "Accept-Encoding: gzip, deflate, br",
                            "");
        }
    }

    static Stream<Arguments> bodies() {
        return Stream.of(
                Arguments.of(new Body.Text("{\"n\": {{n}}}"), "application/json", "{\"n\": 1.10}"),
                Arguments.of(new Body.Text("{broken é"), "text/plain", "{broken é"),
                Arguments.of(
                        new Body.Form(List.of(Row.of("a b", "{{n}}&"), new Row("off", "", false))),
                        "application/x-www-form-urlencoded",
                        "a+b=1.10%26"),
                Arguments.of(
                        new Body.GraphQl("{ a(b: \"c\") }", "{\"n\":{{n}}}", "Op"),
                        "application/json",
                        "{\"query\":\"{ a(b: \\\"c\\\") }\",\"variables\":{\"n\":1.10},\"operationName\":\"Op\"}"),
                Arguments.of(new Body.File("a.txt", "a.txt"), "application/octet-stream", "{{n}}"),
                Arguments.of(Body.NONE, null, ""));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void encodesEachBodyWithItsMediaType(Body body, String type, String sent) {
        sends.variables.add(Variable.of("n", "1.10"));
        sends.attach("a.txt", "{{n}}".getBytes(UTF_8));
        sends.send(to(api.url()).method("POST").body(body));
        assertThat(api.last().header("content-type")).isEqualTo(type);
        assertThat(api.last().header("content-length")).isEqualTo(String.valueOf(sent.getBytes(UTF_8).length));
        assertThat(api.last().text()).isEqualTo(sent);
    }

    @Test
    void writesMultipartUnderTheUsersMediaType() {
        Part file = new Part("f\"\r\n", "", true, "", "", sends.attach("a.png", new byte[] {0, -1}));
        sends.send(to(api.url())
                .method("POST")
                .headers(List.of(Row.of("content-type", "multipart/mixed")))
                .body(new Body.Multipart(List.of(Part.text("k", "v"), file))));
        String boundary = api.last().header("content-type").replace("multipart/mixed; boundary=", "");
        assertThat(new String(api.last().body(), ISO_8859_1)
                        .replace(boundary, "B")
                        .split("\r\n", -1))
                .containsExactly(
                        "--B",
                        "Content-Disposition: form-data; name=\"k\"",
                        "",
                        "v",
                        "--B",
                        "Content-Disposition: form-data; name=\"f%22%0D%0A\"; filename=\"a.png\"",
                        "Content-Type: image/png",
                        "",
                        "\0ÿ",
                        "--B--",
                        "");
    }

    @Test
    void sendsAGetsBodyChunkedAndWithNoContentTypeIfAsked() {
        sends.send(to(api.url())
                .headers(List.of(Row.of("Content-Type", ""), Row.of("Transfer-Encoding", "chunked")))
                .body(new Body.Text("x")));
        assertThat(api.last().headers()).doesNotContainKeys("content-type", "content-length");
        assertThat(api.last().text()).isEqualTo("x");
    }

    @Test
    void putsAGraphQlGetInTheQuery() {
        sends.send(to(api.url()).body(new Body.GraphQl("{a}", "", "")));
        assertThat(api.last().target()).isEqualTo("/?query=%7Ba%7D");
    }

    static Stream<Arguments> credentials() {
        return Stream.of(
                Arguments.of(new Auth.Bearer("{{key}}"), "Bearer zq-key-1"),
                Arguments.of(new Auth.Basic("é", "{{key}}"), "Basic w6k6enEta2V5LTE="),
                Arguments.of(new Auth.ApiKey("X-Who", "{{key}}", Auth.Place.HEADER), "x-who=[zq-key-1]"),
                Arguments.of(new Auth.ApiKey("who", "{{key}}", Auth.Place.QUERY), "/?who=zq-key-1"),
                Arguments.of(new Auth.ApiKey("who", "{{key}}", Auth.Place.COOKIE), "a=1; who=zq-key-1"));
    }

    @ParameterizedTest
    @MethodSource("credentials")
    void sendsCredentialsAndRecordsThemMasked(Auth auth, String onTheWire) {
        sends.variables.add(Variable.of("key", "zq-key-1"));
        Exchange exchange = sends.send(
                to(api.url()).headers(List.of(Row.of("Cookie", "a=1"))).auth(auth));
        assertThat(api.last().toString()).contains(onTheWire);
        assertThat(Json.write(exchange)).doesNotContain("zq-", "w6k6");
    }

    @Test
    void takesBasicAuthFromTheUrlUnlessAHeaderIsWritten() {
        sends.send(to("http://ann:p%40ss@" + api.host()));
        assertThat(api.last().header("authorization")).isEqualTo("Basic YW5uOnBAc3M=");
        sends.send(to("http://ann:p%40ss@" + api.host()).headers(List.of(Row.of("authorization", "Mine"))));
        assertThat(api.last().headers().get("authorization")).containsExactly("Mine");
    }

    @Test
    void answersADigestChallengeOnce() {
        api.answer(401, "{}", "WWW-Authenticate", "Digest realm=\"r\", nonce=\"n\", qop=\"auth\"");
        Exchange exchange = sends.send(to(api.url()).auth(Auth.Digest.of("ann", "wrong")));
        assertThat(exchange.response().status()).isEqualTo(401);
        assertThat(api.received()).hasSize(2);
        assertThat(api.last().header("authorization")).startsWith("Digest username=\"ann\"");
    }

    @Test
    void sendsAnUnknownVariableAsTypedWithAWarning() {
        Exchange exchange = sends.send(to(api.url()).headers(List.of(Row.of("X-A", "{{nope}}"))));
        assertThat(api.last().header("x-a")).isEqualTo("{{nope}}");
        assertThat(exchange.warnings()).singleElement().asString().contains("{{nope}}");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(request -> request.url("{{nowhere}}/a"), Exchange.Code.UNRESOLVED_VARIABLE, "{{nowhere}}"),
                fault(
                        request -> request.body(new Body.Text("{{loop}}")),
                        Exchange.Code.UNRESOLVED_VARIABLE,
                        "loop → loop"),
                fault(request -> request.method("GET /x"), Exchange.Code.INVALID_REQUEST, "method"),
                fault(
                        request -> request.headers(List.of(Row.of("X A", "1"))),
                        Exchange.Code.INVALID_REQUEST,
                        "header name"),
                fault(
                        request -> request.auth(new Auth.Bearer("a\r\nX-B: 2")),
                        Exchange.Code.INVALID_REQUEST,
                        "line break"),
                fault(request -> request.auth(new Auth.ApiKey("", "v", null)), Exchange.Code.AUTH, "no name"),
                fault(request -> request.body(new Body.File("a.bin", null)), Exchange.Code.INVALID_REQUEST, "a.bin"),
                fault(
                        request -> request.body(new Body.GraphQl("{a}", "{n:1}", "")),
                        Exchange.Code.INVALID_REQUEST,
                        "variables"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void sendsNothingOfAFaultyRequest(UnaryOperator<Request.Builder> fault, Exchange.Code code, String cause) {
        sends.variables.add(Variable.of("loop", "{{loop}}"));
        Exchange.Failure error = sends.send(fault.apply(to(api.url()))).error();
        assertThat(error.code()).isEqualTo(code);
        assertThat(error.message()).contains(cause);
        assertThat(api.received()).isEmpty();
    }

    @Test
    void masksEvenAShortKeyInTheQuery() {
        Exchange exchange = sends.send(to(api.url() + "/a1").auth(new Auth.ApiKey("who", "a1", Auth.Place.QUERY)));
        assertThat(exchange.sent().url()).isEqualTo(api.url() + "/a1?who=" + Secrets.MASK);
    }

    private static Arguments fault(UnaryOperator<Request.Builder> change, Exchange.Code code, String cause) {
        return Arguments.of(change, code, cause);
    }
}
