package dev.dashbot.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{url}}/a              | http://h/a
            {{ host }}             | h
            {{key_{{stage}}}}      | k1
            {"a":{"b":{{host}}}}   | {"a":{"b":h}}
            {{{host}}}             | {h}
            {{dollar}}             | $1\\n
            {{nope}} {{host}} {{}} | {{nope}} h {{}}
            """)
    void fillsNestedVariables(String text, String expected) {
        Filler filler =
                filler("host", "h", "url", "http://{{host}}", "stage", "dev", "key_dev", "k1", "dollar", "$1\\n");
        assertThat(filler.fill(text)).isEqualTo(expected);
    }

    @Test
    void letsTheActiveEnvironmentOverrideWithEnabledVariablesOnly() {
        Environment active = new Environment(
                "e", 1, "Staging", List.of(Variable.of("a", "active"), new Variable("b", "off", false, false)));
        Variables variables = new Variables(
                Variables.of(List.of(Variable.of("a", "1"), Variable.of("b", "2")))
                        .global(),
                active);
        assertThat(new Filler(variables).fill("{{a}} {{b}}")).isEqualTo("active 2");
    }

    @Test
    void generatesAFreshUuidEachTimeButOneForAVariable() {
        List<String> values = List.of(filler("id", "{{$uuid}}")
                .fill("{{$uuid}} {{$uuid}} {{id}} {{id}} {{$timestamp}}")
                .split(" "));
        assertThat(UUID.fromString(values.get(0))).isNotEqualTo(UUID.fromString(values.get(1)));
        assertThat(values.get(2)).isEqualTo(values.get(3));
        assertThat(values.get(4)).matches("\\d{10}");
    }

    @Test
    void namesACycle() {
        assertThatThrownBy(() ->
                        filler("start", "{{a}}", "a", "{{b}}", "b", "{{a}}").fill("{{start}}"))
                .hasMessageContaining(": a → b → a.");
    }

    @Test
    void refusesVariablesThatMultiply() {
        Stream<String> doubling = IntStream.range(0, 40)
                .boxed()
                .flatMap(level -> Stream.of("v" + level, ("{{v" + (level + 1) + "}}").repeat(2)));
        assertThatThrownBy(() -> filler(doubling.toArray(String[]::new)).fill("{{v0}}"))
                .hasMessageContaining("64 MiB");
    }

    private static Filler filler(String... pairs) {
        return new Filler(Variables.of(IntStream.range(0, pairs.length / 2)
                .mapToObj(index -> Variable.of(pairs[2 * index], pairs[2 * index + 1]))
                .toList()));
    }
}
