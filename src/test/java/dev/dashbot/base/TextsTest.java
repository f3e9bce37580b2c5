package dev.dashbot.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextsTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsFilesAsPeopleSaveThem(String charset, boolean isMarked) {
        String text = "curl -d “Zürich €”";
        assertThat(Texts.decodeFile(((isMarked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))))
                .isEqualTo(text);
    }

    @Test
    void shortensWithoutSplittingACharacter() {
        assertThat(Texts.shorten("a😀b", 2)).isEqualTo("a…");
    }

    @Test
    void keepsOutsideTextFromBecomingMarkdown() {
        assertThat(Markdown.text("# ![x](y) <b>\n*snake_case*")).isEqualTo("\\# !\\[x\\](y) \\<b\\> \\*snake_case\\*");
        assertThat(Markdown.code("a `b`\n\nc")).isEqualTo("`` a `b` c ``");
        assertThat(Markdown.block("", "```")).isEqualTo("````\n```\n````");
    }

    @Test
    void readsAStrayByteAloneAsWindows1252() {
        assertThat(Texts.decodeFile(HexFormat.of().parseHex("c3a9" + "92" + "c3a9")))
                .isEqualTo("é’é");
    }
}
