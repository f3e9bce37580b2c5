package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testgen.TestRig;
import dev.dashbot.workspace.Exchange;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptJoinTest {
    @AutoClose
    private static final Scripts SCRIPTS = new Scripts();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const body = 1; ad.test('first', () => {}) // the end",
                "ad.test('first', () => {});\nreturn",
                "ad.test('first', () => {}); if (ad.response.status === 200) { return; }",
                "await 1; let body; ad.test('first', () => {}); try { return 1 } catch (error) {}",
                "function body() { return 1; }\nad.test('first', body)"
            })
    void bothScriptsRunWhateverTheFirstEndsInOrDeclares(String first) {
        String joined = ScriptJoin.of(first, "var body = await 2; ad.test('second', () => {}); return // done");
        ScriptResult result =
                TestRig.run(SCRIPTS, ScriptJoin.of(joined, "ad.test('third', () => {})"), TestRig.json("{}"));
        assertThat(result.fault()).isNull();
        assertThat(result.tests()).extracting(Exchange.TestResult::name).containsExactly("first", "second", "third");
    }

    @Test
    void leavesScriptsThatCannotClashAsTheyAre() {
        String first = "const pick = (list) => { return list[0]; }; // return";
        String second = "pm.test('a', function () { const pick = 1; return; });";
        assertThat(ScriptJoin.of(first, second)).isEqualTo(first + "\n\n" + second);
    }
}
