package dev.dashbot.imports.document;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTextTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void keepsYamlScalarsAsWritten() {
        assertThat(
                        read(
                                "a: [NO, on, 2024-03-04, 007, +4930, 1_0, '1', !!str 2, 9007199254740993, 1.10, TRUE, ~]\n200: x"))
                .isEqualTo(
                        "{\"a\":[\"NO\",\"on\",\"2024-03-04\",\"007\",\"+4930\",\"1_0\",\"1\",\"2\",9007199254740993,1.10,true,null],\"200\":\"x\"}");
    }

    @Test
    void mergesAnchorsUnderTheKeysThatAreWrittenOut() {
        assertThat(read("x: &x {a: 1, b: 1}\ny: &y {b: 2, c: 2}\nz: {c: 3, <<: [*x, *y], a: 3}"))
                .endsWith("\"z\":{\"c\":3,\"a\":3,\"b\":1}}");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# note\n---\nopenapi: x\n...\n",
                "  openapi: x\r\n",
                "Import this:\n\n```yaml\nopenapi: x\n```\nThanks",
                "~~~\n{\"openapi\": \"x\"}",
                "import this {\"openapi\": \"x\"}",
                "\"openapi\" : x",
                "{openapi: x}",
                "Hi!\nHere is my spec:\n{\"openapi\": \"x\"}\n\nplease import this",
                "see ```json{\"openapi\": \"x\"}```",
                "So:\n  ```yaml\n  openapi: x\n  ```",
                "openapi: x\n\nThanks a lot!"
            })
    void findsTheDocumentInAPaste(String text) {
        assertThat(DocumentText.in(text).topKeys()).containsExactly("openapi");
        assertThat(read(text)).isEqualTo("{\"openapi\":\"x\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "What is\nopenapi: for?",
                "curl h -d '{\"openapi\": 1}'",
                "curl -H 'A: 1' h -d @- <<E\nopenapi: 1\nE",
                "{\"data\": {\"openapi\": 1}}",
                "data:\n  openapi: 1"
            })
    void takesNoMentionForAKey(String text) {
        assertThat(DocumentText.in(text).topKeys()).doesNotContain("openapi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// note\n{\"a\": 1,}", "a: 0\na: 1", "a: 1\n---\nb: 2", "a: 1 # \u0001"})
    void readsASlipWithAWarning(String text) {
        assertThat(read(text)).isEqualTo("{\"a\":1}");
        assertThat(warnings).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 1\\n "openapi": 2}       | JSON is broken at line 2, column 2: unexpected character
            ~~~json\\n{"openapi": [1       | line 2, column 15: it ends before
            openapi: 1\\nb: *nowhere       | YAML is broken at line 2, column 4: the alias *nowhere
            openapi: 1\\nb: 'open\\nc: 1   | quoted scalar from line 2
            """)
    void saysWhereABrokenDocumentBreaks(String written, String message) {
        String text = written.translateEscapes();
        assertThat(DocumentText.in(text).topKeys()).contains("openapi");
        assertThatThrownBy(() -> read(text)).isInstanceOf(Problem.class).hasMessageContaining(message);
    }

    @Test
    void namesTheLimitThatADocumentPasses() {
        String multiplying = IntStream.range(0, 30)
                .mapToObj(level -> "a%d: &a%<d [*a%d, *a%<d]".formatted(level + 1, level))
                .collect(joining("\n", "a0: &a0 x\n", ""));
        assertThatThrownBy(() -> read(multiplying)).hasMessageContaining("64 MiB");
        String deep = "[".repeat(600) + "%s" + "]".repeat(600);
        assertThatThrownBy(() -> read("a: &a " + deep.formatted("") + "\nb: " + deep.formatted("*a")))
                .hasMessageContaining("1,000 levels");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(5000))).hasMessageContaining("1,000 levels");
    }

    @Test
    void readsTabsAsIndentationWithAWarning() {
        assertThat(read("a:\n\tb:\u00A01\n\tc: 2")).isEqualTo("{\"a\":{\"b\":1,\"c\":2}}");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void skipsWordsBeforeASpecButNoKeyOfIt() {
        assertThat(read("Import this please\nopenapi: 3.0.3")).isEqualTo("{\"openapi\":\"3.0.3\"}");
        assertThat(read("info:\n  description: |\n    ```\n    a\n    ```\nopenapi: 3.0.3"))
                .startsWith("{\"info\":");
        assertThat(read("info: {\"title\": \"a\"}\nopenapi: 3.0.3")).startsWith("{\"info\":");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsEveryScalarStyleWithAnyLineEnding(String ending) {
        String text = String.join(ending, "😀: a 😀", "b: \"😀\\u00e9", "  c\"", "d: |", "  😀", "  e", "f: 'x😀'");
        assertThat(read(text)).isEqualTo("{\"😀\":\"a 😀\",\"b\":\"😀é c\",\"d\":\"😀\\ne\\n\",\"f\":\"x😀\"}");
    }

    private String read(String text) {
        return DocumentText.in(text).parse(warnings::add).toString();
    }
}
