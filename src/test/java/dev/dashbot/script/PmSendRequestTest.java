package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PmSendRequestTest extends ScriptTestBase {
    @BeforeEach
    void nameTheApi() {
        server.setVariables(Variable.of("api", api.url()));
    }

    @ParameterizedTest
    @CsvSource({"environment", "variables"})
    void aFetchedTokenReachesTheApiAndNotTheLog(String scope) {
        api.answer(200, "{\"access_token\":\"fetched-51c9e0aa\"}");

        Exchange exchange = scripted.send(scripted.request()
                .headers(List.of(Row.of("X-Who", "{{token}}")))
                .scripts("""
            pm.sendRequest({ url: '{{api}}/login', auth: { type: 'basic', basic: { username: 'u', password: 'pass-7731' } } }, (error, response) => {
              console.log('got', response.json().access_token);
              pm.%s.set('token', response.json().access_token);
            });
            """.formatted(scope), ""));

        assertThat(api.last().header("x-who")).isEqualTo("fetched-51c9e0aa");
        assertThat(scripted.log(exchange, "network"))
                .map(entry -> entry.message().replace(api.url(), "").replaceAll(" in \\d+ ms", ""))
                .containsExactly("GET /login → 200 OK", "GET /a → 200 OK");
        assertThat(server.get("/logs?requestId=" + exchange.requestId()).toString())
                .contains("got ")
                .doesNotContain("fetched-51c9e0aa", "pass-7731", "dTpwYXNzLTc3MzE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        body: {mode: 'raw', raw: '<a/>', options: {raw: {language: 'xml'}}}           | content-type  | application/xml       | <a/>
        body: {mode: 'urlencoded', urlencoded: [{key: 'a', value: '1&'}]}             | content-type  | x-www-form-urlencoded | a=1%26
        body: {mode: 'formdata', formdata: [{key: 'a', value: 'b'}]}                  | content-type  | multipart/form-data   | name="a"
        body: {mode: 'graphql', graphql: {query: '{a}', variables: {n: 1}}}           | content-type  | application/json      | {"n":1}
        body: 'x', header: {'X-K': 1}                                                 | x-k           | 1                     | x
        body: 'x', header: [{key: 'X-K', value: '1'}]                                 | x-k           | 1                     | x
        body: 'x', auth: {type: 'bearer', bearer: [{key: 'token', value: 't'}]}       | authorization | Bearer t              | x
        body: 'x', auth: {type: 'apikey', apikey: {key: 'X-K', value: 'v'}}           | x-k           | v                     | x
        """)
    void sendsEachKindOfBodyHeaderAndAuth(String fields, String header, String value, String body) {
        Exchange exchange = scripted.after(
                "const answer = await pm.sendRequest({url: '{{api}}/b', method: 'post', %s}); pm.expect(answer).to.be.ok"
                        .formatted(fields));

        assertThat(exchange.error()).isNull();
        assertThat(api.last().header(header)).contains(value);
        assertThat(api.last().text()).contains(body);
    }

    @Test
    void aNetworkFailureReachesTheCallbackOrEndsTheScriptAtItsLine() throws IOException {
        try (RawServer rude = new RawServer(socket -> socket.close())) {
            Exchange handled =
                    scripted.before("pm.sendRequest('%s', (error, response) => console.log(error.message, response))"
                            .formatted(rude.url()));
            Exchange unhandled = scripted.before("\nawait pm.sendRequest('%s')".formatted(rude.url()));

            assertThat(handled.error()).isNull();
            assertThat(scripted.log(handled, "script").get(0).message())
                    .startsWith("pm.sendRequest failed")
                    .endsWith("undefined");
            assertThat(scripted.log(handled, "network").get(0).level()).isEqualTo(LogEntry.Level.ERROR);
            assertThat(unhandled.error().message()).contains("at line 2", "pm.sendRequest failed");
        }
    }

    @Test
    void aScriptThatKeepsSendingIsStopped() {
        int earlier = api.received().size();

        Exchange exchange = scripted.before("const again = () => pm.sendRequest('{{api}}', again); again()");

        assertThat(exchange.error().message()).contains("over 50 requests");
        assertThat(api.received()).hasSize(earlier + 50);
    }

    @Test
    void aServerThatNeverAnswersUsesUpTheScriptsTime() throws IOException {
        try (RawServer silent = new RawServer(RawServer::awaitClose)) {
            Exchange exchange = scripted.before("pm.sendRequest('%s', () => {})".formatted(silent.url()));

            assertThat(exchange.error().message()).contains("ran past the 5 s");
            assertThat(scripted.before("pm.variables.set('a', 1)").error()).isNull();
        }
    }
}
