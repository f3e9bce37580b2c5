package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.workspace.Exchange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PmTest extends ScriptTestBase {
    @BeforeEach
    void answer() {
        api.answer(200, "{\"id\":7,\"roles\":[\"admin\"]}", "X-One", "1", "Set-Cookie", "sid=a=b; HttpOnly");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pm.response.to.have.status(200)                      | pm.response.to.have.status(201)                    | expected response to have status code 201 but got 200
        pm.expect(pm.response).to.have.status('OK')          | pm.response.to.not.have.status('OK')               | to not have status reason 'OK'
        pm.response.to.be.ok.and.json.and.not.error          | pm.response.to.be.clientError                      | 4XX but got 200
        pm.response.to.have.header('x-one', '1')             | pm.response.to.have.header('X-Two')                | to have header 'X-Two'
        pm.response.to.have.body(/admin/)                    | pm.response.to.have.body('x')                      | to have the body 'x'
        pm.response.to.have.jsonBody('roles[0]', 'admin')    | pm.response.to.have.jsonBody({id: 7})              | to have the JSON body
        pm.response.to.have.jsonSchema({required: ['id']})   | pm.response.to.have.jsonSchema({required: ['x']})  | required property
        pm.expect({a: [1]}).property('a').lengthOf.above(0)  | pm.expect({a: [1]}).property('a').to.eql([2])      | expected [ 1 ] to deeply equal [ 2 ]
        pm.expect(1).to.be.ok                                | pm.expect(1, 'why').to.be.okk                      | Invalid Chai property: okk
        """)
    void anAssertionPassesOrFailsWithItsLine(String passing, String failing, String message) {
        Exchange exchange =
                scripted.after("pm.test('a', () => { %s });\npm.test('b', () => { %s })".formatted(passing, failing));

        assertThat(exchange.tests()).extracting("passed", "line").containsExactly(tuple(true, 0), tuple(false, 2));
        assertThat(exchange.tests().get(1).message()).contains(message);
    }

    @Test
    void assertionsThatPassWithoutChaiAgreeWithIt() {
        Exchange exchange = scripted.after("""
            const values = [0, -0, 1, NaN, '', 'abc', null, undefined, true, [], [1, 'a'], [, 1], {}, {a: 1}, {a: undefined}, new Date(0), new Map()];
            const checks = [
              (to) => to.be.ok, (to) => to.be.true, (to) => to.exist, (to) => to.be.empty, (to) => to.be.null,
              (to) => to.equal(1), (to) => to.eql(0), (to) => to.eql(NaN), (to) => to.eql([1, 'a']), (to) => to.eql([undefined, 1]),
              (to) => to.eql({}), (to) => to.deep.equal({a: 1}), (to) => to.be.an('Object'), (to) => to.be.an('array').that.is.empty,
              (to) => to.have.property('a', undefined), (to) => to.have.property('a').equal(1), (to) => to.have.lengthOf(2),
              (to) => to.be.above(0), (to) => to.be.at.most(0), (to) => to.be.oneOf([1, NaN]), (to) => to.include('a').and.oneOf(['abc']),
            ];
            const holds = (run) => { try { run(); return true; } catch { return false; } };
            const differing = values.flatMap((value) => checks.flatMap((check) => ['to', 'not']
              .filter((word) => holds(() => check(pm.expect(value)[word])) !== holds(() => check(ad.expect(value)[word])))
              .map((word) => `${value} ${word} ${check}`)));
            console.log(differing);
            """);

        assertThat(exchange.error()).isNull();
        assertThat(scripted.log(exchange, "script").get(0).message()).isEqualTo("[]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pm.response.code, pm.response.status, pm.response.headers.get('x-one')        | 200 OK 1
        pm.cookies.toObject(), postman.getResponseCookie('sid').httpOnly              | {"sid":"a=b"} true
        responseCode.code, responseBody.has('admin'), request.method                  | 200 true GET
        pm.info.eventName, pm.iterationData.get('a')                                  | test undefined
        _.pluck([{a: 1}], 'a'), tv4.validate(1, {type: 'string'})                     | [1] false
        require('moment').utc(0).format('YYYY'), require('uuid').v4().length          | 1970 36
        Buffer.from('é').toString('base64'), require('atob')('YQ==')                  | w6k= a
        xml2Json('<a><b>1</b></a>'), require('url').parse('/?q=1', true).query        | {"a":{"b":"1"}} {"q":"1"}
        typeof pm.vault, typeof insomnia, pm.visualizer?.set('x'), !pm.cookies.jar    | undefined undefined undefined true
        (await pm.response).code, JSON.parse(JSON.stringify(pm.response)).code        | 200 200
        _.isEmpty(pm.info), pm.request.headers.toJSON().length > 0, pm.iterationData  | false true {"values":[]}
        """)
    void membersGiveWhatPostmanGives(String expression, String expected) {
        assertThat(scripted.evaluate(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pm.visualizer.set('x')         | pm.visualizer is not supported. Remove the call
        const { vault } = pm           | pm.vault is not supported. Keep the value in a secret variable
        pm.cookies.jar()               | pm.cookies.jar is not supported
        pm.enviroment.get('a')         | pm.enviroment is not supported. Did you mean pm.environment?
        pm.request.url.query.gett('a') | Did you mean pm.request.url.query.get?
        pm.request.auth = {}           | pm.request.auth is not supported
        pm.response.json()             | pm.response is not available. There is no response before the send
        cheerio.load('')               | cheerio is not supported
        require('cheerio')             | require("cheerio") is not supported
        insomnia.environment.get('a')  | insomnia is not supported. Use pm
        nowhere.get('a')               | nowhere is not defined
        """)
    void whatCannotRunStopsTheSendByNameAndLine(String statement, String message) {
        int sent = api.received().size();

        Exchange exchange = scripted.before("\n" + statement);

        assertThat(exchange.error().message()).contains("at line 2", message);
        assertThat(api.received()).hasSize(sent);
    }

    @Test
    void skippingIsNoFailureAndCannotBeCaught() {
        int sent = api.received().size();

        Exchange exchange = scripted.before("""
            try { pm.execution.skipRequest() } catch {}
            pm.test('too late', () => pm.expect.fail());
            """);

        assertThat(exchange.error().code()).isEqualTo(Exchange.Code.SKIPPED);
        assertThat(exchange.scripts().get(0).error()).isNull();
        assertThat(exchange.tests()).isEmpty();
        assertThat(api.received()).hasSize(sent);
    }

    @Test
    void aBrokenBodyFailsTheTestThatReadsIt() {
        api.answer(200, "<html>");

        Exchange exchange = scripted.after("pm.test('a', () => pm.response.json())");

        assertThat(exchange.tests().get(0).message()).contains("body is not JSON");
    }

    @Test
    void oldAndNewTestsAreReportedInOrder() {
        Exchange exchange = scripted.after("""
            tests.twice = false;
            pm.test('later', (done) => setTimeout(done, 1));
            tests['no'] = responseCode.code === 404;
            tests.twice = true;
            pm.test.skip('skipped', () => {});
            postman.setNextRequest('Next');
            """);

        assertThat(exchange.tests())
                .extracting("name", "passed", "line", "skipped")
                .containsExactly(
                        tuple("twice", true, 0, false),
                        tuple("later", true, 0, false),
                        tuple("no", false, 3, false),
                        tuple("skipped", true, 0, true));
        assertThat(scripted.log(exchange, "script").get(0).message()).contains("no effect");
    }
}
