package dev.dashbot.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
    @Test
    void readsDotEnvAsPeopleWriteIt() {
        String text = """
            # A comment
            export A = one two # why\r
            B="x\\n\\"y\\" # z"
            C='two
            $lines'
            D=
            E=a#b=c
            F= # nothing""";

        assertThat(environment(text))
                .extracting(Variable::value)
                .containsExactly("one two", "x\n\"y\" # z", "two\n$lines", "", "a#b=c", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"values\": [{\"key\": \"a\", \"value\": \"1\", \"type\": \"secret\"}]}",
                "{\"values\": [{\"key\": \"a\", \"value\": \"1\", \"type\": \"secret\"}], \"_postman_variable_scope\": \"globals\"}",
                "{\"name\": \"CI\", \"variables\": [{\"name\": \"a\", \"value\": \"1\", \"secret\": true}]}",
                "{\"dashbot\": 1, \"environments\": [{\"name\": \"CI\", \"variables\": [{\"name\": \"a\", \"value\": \"1\", \"secret\": true}]}]}"
            })
    void readsPostmansAndDashbotsEnvironments(String text) {
        assertThat(environment(text)).containsExactly(new Variable("a", "1", true, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A=1\nhunter22", "A=1\nB=\"hunter22", "{\n\"values\": hunter22}"})
    void aBrokenEnvironmentIsNamedByLineAndNeverQuoted(String text) {
        assertThatThrownBy(() -> environment(text))
                .hasMessageContaining("line 2")
                .hasMessageNotContaining("hunter22");
    }

    @Test
    void csvKeepsQuotedTextAndTypesOnlyPlainNumbers() {
        List<List<Variable>> rows = IterationData.read("a, b\r\n\r\n1.5,\"x,\"\"y\"\"\nz\"\n007,\n\"2\"", "d.csv");

        assertThat(rows).extracting(List::size).containsExactly(2, 2, 1);
        assertThat(rows.stream().flatMap(List::stream))
                .extracting(Variable::name, Variable::value, Variable::json)
                .containsExactly(
                        tuple("a", "1.5", true),
                        tuple("b", "x,\"y\"\nz", false),
                        tuple("a", "007", false),
                        tuple("b", "", false),
                        tuple("a", "2", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b;c\n1,5;;x", "a\tb\tc\n1,5\t\t\"x\"", "a,b,c\n\"1,5\",,x"})
    void csvTakesTheSeparatorOfItsHeader(String text) {
        assertThat(IterationData.read(text, "d.csv").get(0))
                .extracting(variable -> variable.name() + "=" + variable.value())
                .containsExactly("a=1,5", "b=", "c=x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,b\n", "a\n1,2", "a\n\"open", "[]", "[1]", "{\"a\": 1}", "[{"})
    void unusableDataIsRefusedByItsName(String text) {
        assertThatThrownBy(() -> IterationData.read(text, "rows")).hasMessageStartingWith("rows ");
    }

    private static List<Variable> environment(String text) {
        return EnvironmentFile.read(Source.pasted(text), "file").stream()
                .flatMap(environment -> environment.variables().stream())
                .toList();
    }
}
