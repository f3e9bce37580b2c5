package dev.dashbot.testgen.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.script.Scripts;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.TestRig;
import dev.dashbot.workspace.Action;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCheckTest {
    @AutoClose
    private static final Scripts SCRIPTS = new Scripts();

    private static final SendRecord STORED = TestRig.json(
            "{'total':3,'next':null,'state':'open','user':{'role':'admin'},'items':[{'id':1,'n':1},{'id':2,'n':2}]}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            ad.expect(ad.response.status).to.equal(200)                              | with status 500
            ad.expect(ad.response.status).to.not.equal(418)                          | with status 418
            pm.response.to.be.ok                                                     | with status 500
            pm.response.to.be.json                                                   | fails with
            pm.response.to.have.jsonSchema({required: ['total']})                    | without the field total
            pm.expect(pm.response.responseTime).to.be.below(500)                     | slow
            pm.response.to.not.have.header('X-Powered-By')                           | more headers
            ad.expect(body().user.role).to.equal('admin')                            | without the field role
            ad.expect(body()).to.not.have.property('password')                       | more fields
            ad.expect(body().state).to.not.equal('closed')                           | a value that it names
            ad.expect(ad.response.body).to.not.match(/stack trace/)                  | fails with
            ad.expect(body().items.length).to.be.at.most(100)                        | longer lists
            ad.expect(new Set(body().items.map(i => i.id)).size).to.equal(body().items.length) | fails with
            ad.expect(body().items.reduce((sum, i) => sum + i.n, 0)).to.equal(body().total)    | total
            if (body().next !== null) throw new Error('more')                        | next
            JSON.parse(ad.response.body)                                             | empty body
            """)
    void verifiesATestAndSaysWhatItCaught(String statement, String caught) {
        Action.Check check = check(test(statement), new Budget());
        assertThat(check.status()).isEqualTo("verified");
        assertThat(check.detail()).contains(caught);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            ad.expect(1).to.equal(1)                                        | can't fail
            const role = body().user.role; ad.expect(1).to.equal(1)         | can't fail
            pm.response.json(); pm.expect(true).to.be.true                  | can't fail
            ad.expect(ad.response.status === 200)                           | can't fail
            try { ad.expect(ad.response.status).to.equal(200) } catch {}    | can't fail
            ad.expect(ad.response.status).to.eqaul(200)                     | Invalid Chai property
            pm.expect(pm.response.code).toBe(200)                           | is broken
            ad.expect(status).to.equal(200)                                 | ReferenceError
            ad.expect(ad.response.statusCode).to.equal(200)                 | ad.response.statusCode, which doesn't exist
            ad.expect(                                                      | doesn't parse
            """)
    void rejectsATestThatIsBrokenOrCannotFail(String statement, String reason) {
        assertThatThrownBy(() -> check(test(statement), new Budget())).hasMessageContaining(reason);
    }

    @Test
    void judgesEachTestOfAScript() {
        String good = "pm.test('good', () => pm.response.to.have.status(200));";
        assertThatThrownBy(() -> check(good + "pm.test('idle', () => {});", new Budget()))
                .hasMessageContaining("\"idle\" can't fail");
        assertThatThrownBy(() -> check(good + "\nnull.a;", new Budget()))
                .hasMessageContaining("outside a test at line 2");
        assertThatThrownBy(() -> check("ad.test.skip('later');", new Budget())).hasMessageContaining("runs no test");
        assertThat(check(good + test("ad.expect(body().total).to.equal(4)"), new Budget()))
                .isEqualTo(new Action.Check("failed", "Fails on the last response: \"t\" with expected 3 to equal 4"));
        String perItem =
                "ad.response.json().items.forEach(i => ad.test(`item ${i.id}`, () => ad.expect(i.n).to.be.above(0)));";
        assertThat(check(perItem, new Budget()).detail()).startsWith("All 2 tests pass");
    }

    @Test
    void stopsRunningLoopsOnceTwoTestsNeverEnded() {
        Budget budget = new Budget();
        budget.noteEndless();
        assertThatThrownBy(() -> check(test("while (true);"), budget)).hasMessageContaining("doesn't end");
        assertThatThrownBy(() -> check(test("for (;;);"), budget)).hasMessageContaining("was not run");
        assertThat(check(test("pm.response.to.be.ok"), budget).status()).isEqualTo("verified");
    }

    @Test
    void claimsNothingOfATestThatItCouldNotRun() {
        String test = test("pm.response.to.be.ok");
        assertThat(check(test, new Budget(Duration.ZERO)).status()).isEqualTo("unchecked");
        assertThat(new TestCheck(SCRIPTS)
                        .check(test, TestRig.REQUEST, TestRig.NO_VARIABLES, Optional.empty(), new Budget())
                        .status())
                .isEqualTo("unchecked");
    }

    private static String test(String statement) {
        return "const body = () => ad.response.json();\nad.test('t', () => { " + statement + " });";
    }

    private static Action.Check check(String source, Budget budget) {
        return new TestCheck(SCRIPTS).check(source, TestRig.REQUEST, TestRig.NO_VARIABLES, Optional.of(STORED), budget);
    }
}
