package dev.dashbot.testgen;

import static dev.dashbot.testgen.TestRig.json;
import static dev.dashbot.testgen.TestRig.send;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.contract.Contract;
import dev.dashbot.script.ScriptJoin;
import dev.dashbot.script.ScriptResult;
import dev.dashbot.script.Scripts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.testgen.check.TestCheck;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestWriterTest {
    @AutoClose
    private static final Scripts SCRIPTS = new Scripts();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            [{'id':1,'price':2}]                    | []                                      |
            [{'id':1,'price':2}]                    | [{'id':5,'price':2.5,'more':1}]         |
            [{'id':1,'price':2}]                    | [{'id':1,'price':2},{'id':1.5}]         | body[1].id should be an integer, but its type is number
            [{'id':1,'price':2}]                    | [{'id':1,'price':2},{'id':2}]           | body[1].price is missing
            [{'id':1}]                              | {'id':1}                                | body should be a list, but its type is object
            {'a':null}                              | {'a':{'b':1}}                           |
            {'a':null}                              | {}                                      | body.a is missing
            [{'a':null,'b':1},{'a':'x'}]            | [{'a':null}]                            |
            [{'a':null,'b':1},{'a':'x'}]            | [{'a':'y','b':'1'}]                     | body[0].b should be a number, but its type is string
            {'a':{'b':[{'c':true}]}}                | {'a':{'b':[{'c':true},{'c':null}]}}     | body.a.b[1].c should be a boolean, but its type is null
            [1,'a']                                 | [true]                                  | body[0] fits none of its forms
            {'17':{'n':1}}                          | {'18':{'n':2},'19':{'n':3}}             |
            {'17':{'n':1}}                          | {'18':{}}                               | body["18"].n is missing
            {'users':{'ann':{'n':1},'bo':{'n':2}}}  | {'users':{'cy':{'n':1}}}                |
            {'USD':1,'EUR':0.9}                     | {'JPY':150}                             |
            {'billing':{'n':1},'shipping':{'n':2}}  | {'billing':{'n':1}}                     | body.shipping is missing
            {'line1':'a','line2':'b'}               | {'line1':'a'}                           | body.line2 is missing
            {'__proto__':1,'toString':1}            | {'toString':2}                          | body.__proto__ is missing
            {'a\\\\b\\n\\u2028`${x}\\'':1,'':2}       | {'':2}                                  | `${x}" is missing
            """)
    void holdsOnDataOfTheSameShapeAndNamesWhatChanged(String seen, String later, String fault) {
        TestWriter.Suite suite = write(TestRig.REQUEST, null, json(seen));
        assertThat(failures(suite, json(seen))).isEmpty();
        assertFault(failures(suite, json(later)), fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            {'id':1,'kind':'cat','name':null,'parent':{}}  |
            {'kind':'cat'}                                 | body.id is missing
            {'id':0}                                       | body.id should be above 0
            {'id':1,'kind':'cow'}                          | body.kind should be one of ["cat","dog"]
            {'id':1,'name':'Alexander'}                    | body.name should have a length of at most 5
            {'id':1,'parent':[]}                           | body.parent should be an object
            {'id':1,'tag':true}                            | body.tag fits none of its forms
            """)
    void checksTheContractWithItsReferencesInlined(String body, String fault) {
        JsonNode spec = Json.parse("""
                {'openapi':'3.0.3','paths':{'/users':{'get':{'responses':{'200':{'content':{'application/json':{'schema':{'$ref':'#/Pet'}}}}}}}},
                 'Thing':{'required':['id'],'properties':{'id':{'type':'integer','minimum':0,'exclusiveMinimum':true}}},
                 'Pet':{'allOf':[{'$ref':'#/Thing'},{'required':['pin'],'properties':{'pin':{'type':'string','writeOnly':true},
                   'kind':{'type':'string','enum':['cat','dog']},'name':{'type':'string','nullable':true,'maxLength':5},
                   'parent':{'$ref':'#/Pet'},'tag':{'oneOf':[{'type':'string'},{'type':'number'}]}}}]}}""".replace('\'', '"')).orElseThrow();
        TestWriter writer = new TestWriter(
                TestRig.REQUEST, Contract.find(spec, "GET /users").orElseThrow(), masker());
        assertFault(failures(writer.write(Optional.empty()), json(body)), fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            204 |                          |                                                | Body is empty
            404 | application/problem+json | {"title":"No"}                                 | Body has the expected shape
            200 | text/xml                 | <?xml version="1"?><!-- <x> --><a:b><c/></a:b> | XML root is b
            200 | text/xml                 | <s:Envelope><s:Body/></s:Envelope>             | SOAP reports no fault
            200 | text/html                | <html><p>Hi</p></html>                         | Body is an HTML page
            200 | text/csv                 | id,"a,b"                                       | CSV has 2 columns
            200 | application/x-ndjson     | {"a":1}                                        | Each line is JSON
            200 | text/plain               | 42                                             | Body is not empty
            200 | application/json         | []                                             | Body has the expected shape
            200 | application/json         | null                                           | Body has the expected shape
            """)
    void everyKindOfBodyGetsTestsThatTheCheckVerifies(int status, String type, String body, String lastName) {
        SendRecord send = send(status, requireNonNullElse(type, ""), requireNonNullElse(body, ""));
        List<TestScript> tests = write(TestRig.REQUEST, null, send).tests();
        assertThat(tests.get(tests.size() - 1).name()).isEqualTo(lastName);
        assertThat(tests)
                .allSatisfy(test -> assertThat(check(test, send).status()).isEqualTo("verified"));
    }

    @Test
    void pinsNeitherAServerErrorNorGraphQlErrors() {
        assertThat(write(TestRig.REQUEST, null, send(503, "text/plain", "Down")).tests())
                .extracting(TestScript::name)
                .containsExactly("Status is not a server error");
        Request query =
                Request.builder().body(new Body.GraphQl("{ me }", "", "")).build();
        SendRecord failed = json("{'errors':[{'message':'No me'}]}");
        assertThat(failures(write(query, null, failed), failed))
                .singleElement()
                .asString()
                .contains("No me");
        SendRecord worked = json("{'data':{'me':'Ann'}}");
        assertThat(write(query, null, worked).tests())
                .hasSize(4)
                .allMatch(test -> check(test, worked).status().equals("verified"));
    }

    @Test
    void pinsNoValueAndNoKeyThatIsData() {
        SendRecord send =
                json("{'token':'zq-1a2b3c4d','name':'Zq Ann','owners':{'zq@example.com':1},'cus_Zq81hT7wLm':true}");
        assertThat(write(TestRig.REQUEST, null, send).tests())
                .noneMatch(test -> test.source().toLowerCase(Locale.ROOT).contains("zq"));
    }

    @Test
    void leavesOutWhatTheRequestTestsAlready() {
        String script = "pm.test('ok', () => pm.response.to.have.status(200));\n"
                + "ad.test('Body has the expected shape', edited);\n// ad.test(\"Content-Type is application/json\")";
        assertThat(write(Request.builder().scripts("", script).build(), null, json("{}"))
                        .tests())
                .extracting(TestScript::name)
                .containsExactly("Content-Type is application/json");
    }

    @Test
    void samplesTheListsOfALargeBodyAndStopsAtASaneDepth() {
        SendRecord large = json("[" + "1,".repeat(400_000) + "2]");
        TestScript shape = write(TestRig.REQUEST, null, large).tests().get(2);
        assertThat(shape.source()).contains("sampledList(");
        assertThat(check(shape, large).status()).isEqualTo("verified");
        assertThat(failures(write(TestRig.REQUEST, null, large), json("[1,2,'3',4]")))
                .containsExactly("body[2] should be a number, but its type is string");

        SendRecord deep = json("{'a':".repeat(990) + "1" + "}".repeat(990));
        shape = write(TestRig.REQUEST, null, deep).tests().get(2);
        assertThat(shape.source()).hasSizeLessThan(2000);
        assertThat(check(shape, deep).status()).isEqualTo("verified");
    }

    private static void assertFault(List<String> failures, String fault) {
        if (fault == null) {
            assertThat(failures).isEmpty();
        } else {
            assertThat(failures).singleElement().asString().contains(fault);
        }
    }

    private static Masker masker() {
        return new Secrets(TestRig.NO_VARIABLES).masker();
    }

    private static TestWriter.Suite write(Request request, Contract contract, SendRecord send) {
        return new TestWriter(request, contract, masker()).write(Optional.of(send));
    }

    private static Action.Check check(TestScript test, SendRecord send) {
        return new TestCheck(SCRIPTS)
                .check(test.source(), TestRig.REQUEST, TestRig.NO_VARIABLES, Optional.of(send), new Budget());
    }

    private static List<String> failures(TestWriter.Suite suite, SendRecord send) {
        ScriptResult result = TestRig.run(
                SCRIPTS, suite.tests().stream().map(TestScript::source).reduce("", ScriptJoin::of), send);
        assertThat(result.fault()).isNull();
        assertThat(result.tests()).hasSameSizeAs(suite.tests());
        return result.tests().stream()
                .filter(test -> !test.passed())
                .map(Exchange.TestResult::message)
                .toList();
    }
}
