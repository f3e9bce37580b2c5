package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.eval.EvalCase;
import dev.dashbot.imports.Source;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.ModelStub;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalTest {
    private String output = "";
    private String errors = "";

    @AutoClose
    final ModelStub model = new ModelStub("ollama");

    @TempDir
    Path data;

    @Test
    void withNoModelTheRulesFixTheirHalfAndNoMore() {
        assertThat(run(Map.of("DASHBOT_PROVIDER", "none"))).isZero();

        assertThat(output)
                .as(errors)
                .contains("16 of 32 (16 of 16 within the rules, 0 of 16 beyond them)")
                .doesNotContain("Tokens");
    }

    @Test
    void everyCaseBeyondTheRulesCanBeFixed() {
        JsonNode solutions =
                Source.pasted(Resources.text("eval/solutions.yaml")).document();
        model.say(EvalCase.Suite.bundled().beyondRules().stream()
                .map(one -> Envelopes.envelope(
                        "This.",
                        solutions
                                .get(one.name())
                                .valueStream()
                                .map(edit -> Envelopes.action(
                                        edit.get(0).asText(),
                                        edit.get(1).asText(),
                                        edit.get(2).asText()))
                                .toArray()))
                .toArray(String[]::new));

        run(model.environment(), "--json");

        JsonNode total = Json.parse(output).orElseThrow().get("total");
        assertThat(List.of(
                        total.get("fixed").asInt(),
                        total.get("replies").asInt(),
                        total.get("validReplies").asInt()))
                .as(errors)
                .containsExactly(32, 16, 16);
    }

    @Test
    void aWrongFixAndAnInvalidReplyAreCounted() {
        model.say(Envelopes.envelope("This.", Envelopes.action("set_param", "since", "2024-25-03")), "{", "{");

        run(model.environment(), "--only", "A DATE");

        assertThat(output).contains("ollama/" + ModelStub.MODEL, "Fixed:          0 of 1", "Valid replies:  1 of 2");
        assertThat(errors).contains("not fixed", "(invalid_reply)");
    }

    @Test
    void aModelThatCantBeReachedGetsNoScore() {
        model.script(ModelStub.status(404, "{\"error\":\"model 'stub-model' not found\"}"));

        assertThat(run(model.environment(), "--only", "a date")).isEqualTo(2);

        assertThat(errors).contains("could not be measured", "ollama pull");
        assertThat(output).isEmpty();
    }

    private int run(Map<String, String> settings, String... arguments) {
        Cli.Result result = new Cli(data, data)
                .with(settings)
                .run(Stream.concat(Stream.of("eval"), Stream.of(arguments)).toArray(String[]::new));
        output = result.output();
        errors = result.errors();
        return result.exitCode();
    }
}
