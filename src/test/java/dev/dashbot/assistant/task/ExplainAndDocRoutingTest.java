package dev.dashbot.assistant.task;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainAndDocRoutingTest {
    @ParameterizedTest
    @CsvSource({
        "Can you walk me through this response?, true, false",
        "why is it so slow, true, false",
        "what does 206 mean, true, false",
        "How do I get the next page?, true, false",
        "please document the Users folder, false, true",
        "generate API docs, false, true",
        "Docs please, false, true",
        "the docs say that I need a header, false, false",
        "upload the document as a PDF, false, false",
        "add a summary field to the body, false, false",
        "what is the response time limit of S3, false, false"
    })
    void eachClaimsOnlyItsOwnMessages(String text, boolean isExplain, boolean isDoc) {
        assertThat(new Explain().isAskedFor(text)).isEqualTo(isExplain);
        assertThat(new Doc(null).isAskedFor(text)).isEqualTo(isDoc);
    }
}
