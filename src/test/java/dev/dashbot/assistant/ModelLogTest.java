package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.action;
import static dev.dashbot.testing.Envelopes.envelope;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.assistant.ask.Asked;
import dev.dashbot.assistant.ask.Asker;
import dev.dashbot.assistant.ask.ModelLog;
import dev.dashbot.assistant.ask.Usage;
import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Proxies;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.llm.Models;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelLogTest extends AssistantRig {
    @Test
    void logsEachCallWithItsRetriesRepairsAndDroppedActions() {
        Request request = app.create(toApi());
        model.script(
                ModelStub.status(503, "{}"),
                ModelStub.reply("No JSON today."),
                ModelStub.reply("```json\n" + envelope("Done.", action("fly", "", "")) + "\n```"));
        app.ask(request.id(), "change it", "general");
        assertThat(lines("source=model&requestId=" + request.id()))
                .containsExactly(
                        "debug [general] Asking ollama/stub-model",
                        "warn [general] Trying ollama/stub-model again. The server answered 503 (busy).",
                        "info [general] ollama/stub-model answered in N ms, first token after N ms, 11 tokens in, 7 out, 2 attempts",
                        "warn [general] Asking again, since the reply can't be used: it is not JSON.",
                        "debug [general] Asking ollama/stub-model",
                        "info [general] ollama/stub-model answered in N ms, first token after N ms, 11 tokens in, 7 out",
                        "info [general] Repaired the reply, which was not exactly an envelope.",
                        "warn [general] Dropped an action. fly: there is no such action.");
    }

    @Test
    void logsAFailureWithoutTheCredentialThatItQuotes() {
        Request request = app.create(toApi().auth(new Auth.Bearer("zq-planted-4711")));
        model.script(ModelStub.status(400, "{\"error\":\"odd zq-planted-4711\"}"));
        app.ask(request.id(), "is zq-planted-4711 right?", "general");
        assertThat(lines("level=error")).singleElement().asString().contains("failed after N ms", "odd ••••••");
        assertThat(lines("q=zq-planted")).isEmpty();
    }

    @Test
    void logsAnApplyOnceAndNoRepairOfAnExactReply() {
        Request request = app.create(toApi());
        Message.Reply reply = propose(request, action("add_header", "A", "1"), action("set_param", "b", "2"));
        String change = app.applyAll(reply).changeId();
        app.applyAll(reply);
        assertThat(lines("source=system&requestId=" + request.id()))
                .containsExactly("info Applied add_header, set_param (change " + change + ", 1 request)");
        assertThat(lines("q=repaired")).isEmpty();
    }

    @Test
    void countsWhatAnAskingCostAlsoIfItFails() throws ModelException {
        model.say(envelope("Fine."));
        assertThat(ask().wasValidAtOnce()).isTrue();

        model.say("{\"explanation\": ");
        Asked failed = ask();
        assertThat(failed).isInstanceOf(Asked.Failed.class);
        assertThat(failed.prompts()).hasSize(2);
        assertThat(failed.usage())
                .isEqualTo(new Usage(2, 0, 22, 14, failed.usage().timeMs()));
    }

    private Asked ask() throws ModelException {
        Prompts prompts = new Prompts();
        ModelLog log = new ModelLog(Log.NONE, "test", "global", new Secrets(Variables.of(List.of())).masker());
        try (Models models = new Models(ModelSettings.resolve(model.environment()), new Proxies(Map.of()))) {
            return new Asker(prompts)
                    .ask(
                            models.current().orElseThrow(),
                            prompts.remarks("A spec", 4000),
                            log,
                            text -> {},
                            new Cancellation());
        }
    }

    private List<String> lines(String query) {
        return app.logLines(query).stream()
                .map(line -> line.replaceAll("\\d+ ms", "N ms"))
                .toList();
    }
}
