package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdTest extends ScriptTestBase {
    @Test
    void rowsAreFoundByTheirExactName() {
        Exchange exchange = scripted.send(scripted.request()
                .headers(List.of(
                        new Row("X-Off", "1", false),
                        Row.of("X-Twice", "a"),
                        Row.of("X-Twice", "b"),
                        Row.of("X-Kept", "k")))
                .params(List.of(Row.of("gone", "1")))
                .scripts("""
                    const { headers, params } = ad.request;
                    console.log(headers.get("X-Twice"), headers.get("x-twice"), headers.has("X-Off"));
                    headers.set("X-Off", 2);
                    headers.remove("X-Twice");
                    headers.remove("x-kept");
                    params.clear();
                    params.set("q", "a b");""", ""));

        assertThat(scripted.log(exchange, "script").get(0).message()).isEqualTo("a undefined true");
        assertThat(api.last().target()).isEqualTo("/a?q=a%20b");
        assertThat(api.last().header("x-off")).isEqualTo("2");
        assertThat(api.last().header("x-kept")).isEqualTo("k");
        assertThat(api.last().headers()).doesNotContainKey("x-twice");
    }

    @Test
    void editsHoldForOneSend() {
        Request request = server.create(scripted.request()
                .scripts(
                        "ad.request.method.set('put'); ad.request.url.set(ad.request.url.get() + '/' + ad.request.method.get())",
                        ""));

        server.send(request);
        server.send(request);

        assertThat(api.last().method() + " " + api.last().target()).isEqualTo("PUT /a/put");
        assertThat(server.read(request)).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ad.request.body.set({ a: [1] })                                            | {"a":[1]} | application/json
        ad.request.body.set(7)                                                     | 7         | text/plain
        ad.request.body.set('<a/>', 'text/xml')                                    | <a/>      | text/xml
        ad.request.headers.set('content-type', 'a/b'); ad.request.body.set({}, 'x') | {}        | a/b
        request.formData.push({ name: 'b', value: 2 })                             | a=1&b=2   | application/x-www-form-urlencoded
        ad.request.query.set('{ b }')                                              | {"query":"{ b }"} | application/json
        """)
    void aFormCanBeEditedOrReplaced(String script, String body, String type) {
        scripted.send(scripted.request()
                .method("POST")
                .body(new Body.Form(List.of(Row.of("a", "1"))))
                .scripts(script, ""));

        assertThat(api.last().text()).isEqualTo(body);
        assertThat(api.last().header("content-type")).isEqualTo(type);
    }

    @Test
    void formDataOnARequestWithoutAFormIsMultipart() {
        scripted.before("request.method = 'post'; request.formData = [{ name: 'a', value: 'é', type: 'text' }]");

        assertThat(api.last().header("content-type")).startsWith("multipart/form-data");
        assertThat(api.last().text()).contains("name=\"a\"\r\n\r\né");
    }

    @Test
    void aGraphQlQueryKeepsItsVariables() {
        scripted.send(scripted.request()
                .method("POST")
                .body(new Body.GraphQl("{ a }", "{\"n\":1}", ""))
                .scripts("ad.request.query.set(ad.request.query.get().replace('a', 'b'))", ""));

        assertThat(Json.parse(api.last().text()))
                .isEqualTo(Json.parse("{\"query\":\"{ b }\",\"variables\":{\"n\":1}}"));
    }

    @Test
    void rowsThatAreNoRowsStopTheSend() {
        assertThat(scripted.before("request.headers = { a: 1 }").error().message())
                .contains("request.headers has to be an array");
    }

    @Test
    void theResponseIsReadWhole() {
        api.answer((request, exchange) -> {
            exchange.getResponseHeaders().put("X-Twice", List.of("a", "b"));
            ApiStub.respond(exchange, 201, "{\"n\":12345678901234567890,\"é\":[]}");
        });

        assertThat(
                        scripted.evaluate(
                                "ad.response.status, ad.response.getHeader('X-TWICE'), ad.response.headers['x-twice'], ad.response.getHeader('constructor')"))
                .isEqualTo("201 a, b a, b undefined");
        assertThat(scripted.evaluate("pm.response.stream.toString() === ad.response.body"))
                .isEqualTo("true");
        assertThat(scripted.evaluate("ad.response.formattedBody"))
                .isEqualTo("{\n  \"n\": 12345678901234567890,\n  \"é\": []\n}");
        assertThat(scripted.evaluate("ad.response.bodyBytes.slice(-8, -5), ad.response.requestHeaders.accept"))
                .isEqualTo("[34,195,169] */*");
    }

    @Test
    void aBodyBeyondWhatAnExchangeShowsReachesTheScript() {
        api.answer(200, "[" + "1,".repeat(1_200_000) + "2]");

        assertThat(scripted.evaluate("ad.response.json().at(-1)")).isEqualTo("2");
    }

    @Test
    void aBrokenBodyGivesUndefinedAndAnErrorLine() {
        api.answer(200, "{oops");

        Exchange exchange = scripted.after("console.log(ad.response.json())");

        assertThat(scripted.log(exchange, "script"))
                .extracting(LogEntry::level)
                .containsExactly(LogEntry.Level.ERROR, LogEntry.Level.INFO);
        assertThat(exchange.error()).isNull();
    }

    @Test
    void beforeTheSendTheResponseGivesUndefined() {
        Exchange exchange =
                scripted.before("const r = ad.response; console.log(r.status, r.body, r.json(), r.getHeader('a'))");

        assertThat(scripted.log(exchange, "script").get(0).message())
                .isEqualTo("undefined undefined undefined undefined");
    }

    @Test
    void testsKeepTheirOrderAndFailAlone() {
        Exchange exchange = scripted.after("""
            ad.test("late", async () => { await new Promise((resolve) => setTimeout(resolve, 1)); });
            ad.test("wrong", () => {
              ad.expect(ad.response.status).to.equal(201);
            });
            ad.test("throws", () => ad.response.json().a.b);
            ad.test("misspelt", () => ad.expect(true).to.be.ture);
            ad.test("callback", (done) => setTimeout(done, 1));
            ad.test("forgotten", (done) => {});
            ad.test.skip("skipped");""");

        assertThat(exchange.error()).isNull();
        assertThat(exchange.tests())
                .extracting(
                        Exchange.TestResult::name,
                        Exchange.TestResult::passed,
                        Exchange.TestResult::line,
                        Exchange.TestResult::skipped)
                .containsExactly(
                        tuple("late", true, 0, false),
                        tuple("wrong", false, 3, false),
                        tuple("throws", false, 5, false),
                        tuple("misspelt", false, 6, false),
                        tuple("callback", true, 0, false),
                        tuple("forgotten", false, 0, false),
                        tuple("skipped", true, 0, true));
        assertThat(exchange.tests().get(1).message()).isEqualTo("expected 200 to equal 201");
    }

    @Test
    void promisesAndTimersSettleBeforeTheSend() {
        scripted.before("""
            const order = [];
            setTimeout(() => ad.request.params.set("order", order.join("")), 20);
            const ticking = setInterval(() => { order.push(3); clearInterval(ticking); }, 0);
            Promise.resolve().then(() => order.push(2));
            order.push(1);
            await null;
            return;
            order.push(9);""");

        assertThat(api.last().target()).isEqualTo("/a?order=123");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ad.crypto.hash('sha256', 'abc')                          | ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
        ad.crypto.hash('MD5', '', 'base64')                      | 1B2M2Y8AsgTpgAmY7PhCfg==
        ad.crypto.hmac('sha1', '', '')                           | fbdb1d1b18aa6c08324b7d64b71fb76370690e1d
        ad.crypto.hmac('sha256', 'é', 'a\\nb') === CryptoJS.HmacSHA256('a\\nb', 'é').toString() | true
        ad.crypto.hash('sha1', [255], 'base64url')               | heUyceFABvAmWSHQLU1zbNxYCws
        ad.crypto.uuid().length, crypto.randomUUID().length      | 36 36
        ad.base64.encode('é✅'), ad.base64.decode('w6ninIU')      | w6ninIU= é✅
        btoa('é'), atob('6Q==')                                  | 6Q== é
        new TextDecoder().decode(new TextEncoder().encode('é✅')) | é✅
        new URL('../b?x=é', 'https://h.test/a/c/').href          | https://h.test/a/b?x=%C3%A9
        String(new URLSearchParams({ a: 'b c' }))                | a=b+c
        CryptoJS.AES.decrypt(CryptoJS.AES.encrypt('m', 'k').toString(), 'k').toString(CryptoJS.enc.Utf8) | m
        new Map([[1n, new Set([2])]]), undefined, () => 1        | [["1",[2]]] undefined [function anonymous]
        ((a, b = {}) => { a.a = a; a.b = [b, b]; return a })({}) | {"a":"[circular]","b":[{},{}]}
        """)
    void helpersGiveKnownResults(String expression, String result) {
        assertThat(scripted.evaluate(expression)).isEqualTo(result);
    }
}
