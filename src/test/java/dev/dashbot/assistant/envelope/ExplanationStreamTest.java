package dev.dashbot.assistant.envelope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationStreamTest {
    private static final String WRITTEN = "\"a \\\"b\\\" \\\\ \\/\\n\\u00e9 \\ud83d\\ude00😀 {}\"";
    private static final String MEANT = "a \"b\" \\ /\né 😀😀 {}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"explanation\":%s,\"actions\":[{\"value\":\"no\"}]}",
                "{\"actions\":[{\"explanation\":\"no\",\"value\":\"}\"}],\"x\":\"explanation\",\"explanation\" : %s}",
                " <think>{\"explanation\":\"no\"}</think>It's {here} \"now:\n```json\n{\"explanation\":%s}```"
            })
    void passesOnTheExplanationAloneHoweverItIsSplit(String template) {
        String reply = template.formatted(WRITTEN);
        for (int size = 1; size < 12; size++) {
            List<String> pieces = new ArrayList<>();
            ExplanationStream stream = new ExplanationStream(pieces::add);
            for (int start = 0; start < reply.length(); start += size) {
                stream.accept(reply.substring(start, Math.min(reply.length(), start + size)));
            }
            assertThat(String.join("", pieces)).isEqualTo(MEANT);
            assertThat(pieces).allMatch(piece -> UTF_8.newEncoder().canEncode(piece));
        }
    }
}
