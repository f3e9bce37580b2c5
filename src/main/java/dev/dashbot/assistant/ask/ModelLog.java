package dev.dashbot.assistant.ask;

import dev.dashbot.base.Texts;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.LogEntry.Level;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.List;

/** Words the log's entries about one task's model calls. None holds a prompt or a reply. */
public record ModelLog(Log log, String task, String threadId, Masker masker) {
    public void dropped(List<Message.Dropped> actions) {
        actions.forEach(action -> add(Level.WARN, "Dropped an action. " + action.reason()));
    }

    public void foundNoModel(ModelException failure) {
        add(Level.ERROR, "No model could be asked (%s). %s".formatted(failure.code(), failure.detail()));
    }

    void asking(Model model) {
        add(Level.DEBUG, "Asking " + name(model));
    }

    void retrying(Model model, String reason) {
        add(Level.WARN, "Trying %s again. %s".formatted(name(model), reason));
    }

    void answered(Model model, CallMeter meter) {
        Usage usage = meter.usage();
        List<String> facts = new ArrayList<>();
        facts.add("%s answered in %d ms".formatted(name(model), usage.timeMs()));
        meter.firstTokenMs().ifPresent(time -> facts.add("first token after " + time + " ms"));
        facts.add(
                usage.inputTokens() + usage.outputTokens() == 0
                        ? "no token counts"
                        : "%s in, %d out".formatted(Texts.count(usage.inputTokens(), "token"), usage.outputTokens()));
        if (usage.retries() > 0) {
            facts.add(Texts.count(usage.retries() + 1L, "attempt"));
        }
        add(Level.INFO, String.join(", ", facts));
    }

    void repaired() {
        add(Level.INFO, "Repaired the reply, which was not exactly an envelope.");
    }

    void askingAgain(String reason) {
        add(Level.WARN, "Asking again, since the reply can't be used: " + reason + ".");
    }

    void tookProse() {
        add(Level.WARN, "The second reply is no envelope either. Its text is shown, with no actions.");
    }

    void failed(Model model, ModelException failure, Usage usage) {
        add(
                Level.ERROR,
                "%s failed after %d ms (%s). %s"
                        .formatted(name(model), usage.timeMs(), failure.code(), failure.detail()));
    }

    void cancelled(Model model, Usage usage) {
        add(Level.INFO, "%s was stopped after %d ms".formatted(name(model), usage.timeMs()));
    }

    private static String name(Model model) {
        return model.provider() + "/" + model.name();
    }

    private void add(Level level, String message) {
        String text = "[%s] %s".formatted(task, masker.mask(message));
        log.add(LogEntry.of(level, LogEntry.Source.MODEL, Message.requestIdOf(threadId), text, ""));
    }
}
