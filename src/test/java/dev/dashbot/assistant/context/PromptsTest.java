package dev.dashbot.assistant.context;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.llm.Prompt;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromptsTest {
    @ParameterizedTest
    @ValueSource(strings = {"word ", "1234567890,", "日本語😀"})
    void fitsTheWindowAndKeepsEveryShortFact(String filler) {
        String huge = "start " + filler.repeat(50_000) + " end";
        Request request = Request.builder()
                .url("http://a.example/orders")
                .headers(List.of(Row.of("X-Short", "fact")))
                .body(new Body.Text(huge))
                .build();
        List<Message> earlier = new ArrayList<>();
        for (int turn = 9; turn >= 0; turn--) {
            earlier.add(new Message.Reply(
                    "r" + turn,
                    "t",
                    "",
                    "q" + turn,
                    Message.Source.MODEL,
                    "m",
                    huge,
                    List.of(),
                    List.of(),
                    List.of(),
                    null));
            earlier.add(new Message.Question("q" + turn, "t", "", "turn-" + turn, null));
        }
        Situation situation = new Situation(
                request, null, null, Variables.of(List.of()), earlier, List.of(), Auth.none(), true, List.of());

        Prompt prompt = new Prompts()
                .build(
                        "explain",
                        huge + " why?",
                        situation,
                        new Facts(List.of(), List.of()),
                        situation.secrets().masker(),
                        6000)
                .prompt();

        String all =
                prompt.system() + prompt.turns().stream().map(Prompt.Turn::text).collect(joining());
        assertThat(Tokens.count(all)).isBetween(5000, 6000);
        assertThat(all)
                .contains("/orders", "X-Short: fact", "turn-9", "characters left out")
                .doesNotContain("turn-0")
                .endsWith("end why?");
        assertThat(UTF_8.newEncoder().canEncode(all)).isTrue();
    }
}
