package dev.dashbot.imports.openapi.sample.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EcmaPatternTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "^[a-z]+$",
                "^(ab|cde)+$",
                "^\\d{3}-\\d+$",
                "abc",
                "^abc",
                "abc$",
                "^[^a-zA-Z0-9]+$",
                "^(\\w{3})-\\1-.*$",
                "^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[^\\w]).{8,}$",
                "^(?!example)[a-z]+(?<!e)$",
                "^[\\u4e00-\\u9fa5]+$",
                "^(?=.{1,63}$)([a-z]+\\.)+[a-z]{2,3}$",
                "^(?<word>[a-z]+) \\k<word>$",
                "(?i)^id:.+$",
                "^$|^x+$"
            })
    void spellsTextWithinTheLengths(String source) {
        EcmaPattern pattern = parse(source);
        Optional<String> text = IntStream.range(0, 48)
                .boxed()
                .flatMap(attempt -> pattern.spell(12, 16, attempt).stream())
                .findFirst();
        assertThat(text.orElseThrow()).hasSizeBetween(12, 16).containsPattern(source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            ^[[a]+$ [a b
            ^[a&&b]+$ a&b c
            ^{id}$ {id} id
            ^a{,2}$ a{,2} aa
            ^[\\w-.]+$ a-. !
            ^[^]$ a ab
            ^\\_\\e$ _e e
            ^\\x41\\u0042\\u{43}$ ABC abc
            ^[\\uD83D\\uDE00-\\uD83D\\uDE02]$ 😁 a
            ^\\p{Lu}\\p{Script=Greek}$ Éα éα
            """)
    void readsEcmaScriptsSyntaxWhereJavasDiffers(String source, String text, String other) {
        assertThat(parse(source).matches(text)).isTrue();
        assertThat(parse(source).matches(other)).isFalse();
    }

    @Test
    void endsOnlyAtTheVeryEnd() {
        assertThat(parse("^a$").matches("a\n")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "a)", "[a", "*a", "[z-a]", "a{2,1}", "\\"})
    void refusesWhatIsNoPattern(String source) {
        assertThat(EcmaPattern.parse(source)).isEmpty();
    }

    @Test
    void givesUpOnEndlessBacktracking() {
        assertThat(parse("^(.*a){30}\\1$").matches("a".repeat(60) + "!")).isFalse();
        assertThat(parse("(|)".repeat(60) + "(?!)").matches("")).isFalse();
        assertThat(parse("(((){9999}){9999}){9999}(?!)").spell(0, 10, 0)).isEmpty();
    }

    @Test
    void spellsNothingThatIsTooLong() {
        assertThat(parse("((a{9999}){9999}){9999}").spell(0, 10_000, 0)).isEmpty();
    }

    private static EcmaPattern parse(String source) {
        return EcmaPattern.parse(source).orElseThrow();
    }
}
