package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptErrorsTest extends ScriptTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        throw new Error('no token')                          | Error: no token
        throw 'plain'                                        | plain
        throw { code: 7 }                                    | {"code":7}
        missing()                                            | missing is not defined
        null.a                                               | TypeError
        let = = 1                                            | SyntaxError
        if (true) {                                          | ends too early
        });                                                  | a } that closes nothing
        console.log(“a”)                                     | but found “
        a = { b: 1 second: 2 }                               | but found second
        /* open                                              | A comment is left open
        ad.request.headers.put('a')                          | TypeError: put is not a function
        JSON.parse('{')                                      | SyntaxError
        eval('a b')                                          | SyntaxError
        await Promise.reject(new Error('late'))              | late
        Promise.resolve().then(() => { throw Error('lost') }) | lost
        setTimeout(() => missing(), 0)                       | missing is not defined
        ad.expect(1).to.equal(2)                             | expected 1 to equal 2
        ad.crypto.hash('sha7', '')                           | Use one of MD5
        require('fs')                                        | require("fs") is not supported
        const f = () => f() + 1; f()                         | calls itself without end
        ad.environment.set('', 1)                            | needs a name
        """)
    void aFailureStopsTheSendAndNamesItsLine(String statement, String message) {
        int received = api.received().size();

        Exchange exchange = scripted.before("// A comment.\r\n\n" + statement + "\n");

        assertThat(exchange.error().code()).isEqualTo(Exchange.Code.SCRIPT);
        assertThat(exchange.error().message())
                .startsWith("The pre-request script failed at line 3: ")
                .contains(message);
        assertThat(exchange.scripts().get(0).error().line()).isEqualTo(3);
        assertThat(api.received()).hasSize(received);
    }

    @Test
    void aPromiseThatNeverSettlesIsAnError() {
        assertThat(scripted.before("await new Promise(() => {})").error().message())
                .contains("never settles");
    }

    @Test
    void aRejectionThatIsHandledIsNoError() {
        assertThat(scripted.before("try { await Promise.reject(1) } catch {}\nPromise.reject(2).catch(() => {})")
                        .error())
                .isNull();
    }

    @Test
    void aTimerPastTheLimitFailsAtOnce() {
        assertThat(scripted.before("setTimeout(() => {}, 60000)").error().message())
                .contains("A timer is due after the 5 s");
    }

    @Test
    void aFailingPostResponseScriptKeepsTheResponseAndEarlierTests() {
        Exchange exchange = scripted.after("ad.test('first', () => {});\nfunction inner() { missing() }\ninner()");

        assertThat(exchange.response().status()).isEqualTo(200);
        assertThat(exchange.tests()).hasSize(1);
        assertThat(exchange.error().message()).startsWith("The post-response script failed at line 2");
        assertThat(scripted.log(exchange, "script").get(0).detail()).isEqualTo("at inner (line 2)\nat line 3");
    }

    @Test
    void noPostResponseScriptRunsWithoutAResponse() {
        Exchange exchange = scripted.send(Request.builder().url("{{nowhere}}/a").scripts("1", "throw 1"));

        assertThat(exchange.error().code()).isEqualTo(Exchange.Code.UNRESOLVED_VARIABLE);
        assertThat(exchange.scripts()).extracting(ScriptRun::field).containsExactly(ScriptRun.Field.PRE_REQUEST);
    }

    @Test
    void historyKeepsTheScriptsThatRan() {
        Request request = server.create(scripted.request().scripts("// one", "// two"));
        server.send(request);

        server.edit(request, builder -> builder.scripts("", ""));

        assertThat(server.get("/requests/" + request.id() + "/exchanges")
                        .at("/items/0/scripts")
                        .findValuesAsText("source"))
                .containsExactly("// one", "// two");
    }

    @Test
    void syntaxIsCheckedWithoutRunning() {
        try (Scripts scripts = new Scripts()) {
            assertThat(scripts.syntaxFault("for (;;) {}\nawait x; return")).isEmpty();
            assertThat(scripts.syntaxFault("1;\nad.test(("))
                    .get()
                    .extracting(ScriptRun.Fault::line)
                    .isEqualTo(2);
        }
    }

    @Test
    void aStrayBraceIsReportedOnItsOwnLine() {
        assertThat(scripted.before("if (true) {\n}}\n\nconsole.log(1)").error().message())
                .endsWith("at line 2: SyntaxError: This line has a } that closes nothing.");
    }
}
