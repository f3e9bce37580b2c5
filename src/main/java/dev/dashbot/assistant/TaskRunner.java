package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.assistant.ask.Asked;
import dev.dashbot.assistant.ask.Asker;
import dev.dashbot.assistant.ask.ModelLog;
import dev.dashbot.assistant.context.Facts;
import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.task.Briefing;
import dev.dashbot.assistant.task.BuiltIn;
import dev.dashbot.assistant.task.Fix;
import dev.dashbot.assistant.task.Task;
import dev.dashbot.assistant.trial.Trials;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Markdown;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a task: the built-in answer, then a model that adds to it. With no model, or a failing one, the first stands. */
final class TaskRunner {
    private static final String NO_MODEL = """
        Free conversation needs a model, and none is set up. Start Ollama, or start Dashbot with `DASHBOT_PROVIDER` set.

        Without one, I can still **explain** a response, **debug** and **fix** a failed send, write **tests**, **cases**, **documentation** and client **code**, and import a cURL command, a spec or a collection that you paste here.""";

    private static final String NO_ANSWER =
            "The model gave no answer. The quick actions, such as **Explain** and **Debug**, also work without it.";

    /** Enough to know a proposal again. */
    private static final int MAX_RECALLED_VALUE = 200;

    private final ModelChoice models;
    private final Trials trials;
    private final Log log;
    private final Prompts prompts = new Prompts();
    private final Asker asker = new Asker(prompts);

    TaskRunner(ModelChoice models, Trials trials, Log log) {
        this.log = log;
        this.trials = trials;
        this.models = models;
    }

    /** The answer's actions go to the turn's review. */
    Answer run(Task task, Turn turn) {
        ModelLog modelLog = new ModelLog(
                log, task.name(), turn.situation().threadId(), turn.secrets().masker());
        Consultation consultation = new Consultation(models, prompts, asker, modelLog, turn);
        Function<Briefing, Answer> advise = briefing -> advise(task, turn, briefing, consultation);
        return task.name().equals(Fix.NAME)
                ? new Fixer(trials, turn, consultation, advise).run()
                : advise.apply(turn.briefing(turn.situation()));
    }

    /** What the model has to add to a spec's summary, which is all that it sees. Empty with no model. */
    Optional<Answer> remarks(Message.Reply summary, Masker masker) throws ModelException {
        ModelLog modelLog = new ModelLog(log, "remarks", summary.threadId(), masker);
        Model model = models.current(modelLog).orElse(null);
        if (model == null) {
            return Optional.empty();
        }
        Prompt prompt = prompts.remarks(summary.explanation(), model.promptTokens());
        Asked asked = asker.ask(model, prompt, modelLog, text -> {}, new Cancellation());
        String remarks = asked.envelope().explanation();
        return remarks.isBlank()
                ? Optional.empty()
                : Optional.of(new Answer(model.name(), remarks, List.of(), null, List.of(), asked.prompts()));
    }

    private static Answer advise(Task task, Turn turn, Briefing briefing, Consultation consultation) {
        Optional<BuiltIn> builtIn = BuiltIn.guarded(() -> task.builtInAnswer(briefing), turn.onFault());
        List<Suggestion> own = builtIn.map(TaskRunner::suggestions).orElse(List.of());
        Function<Situation, Facts> facts = shown -> {
            if (shown.showsResponseBody()) {
                return facts(briefing, builtIn);
            }
            Briefing blind = turn.briefing(shown);
            return facts(blind, BuiltIn.guarded(() -> task.builtInAnswer(blind), turn.onFault()));
        };
        Optional<Consultation.Advice> advice = builtIn.filter(BuiltIn::isFinal).isPresent()
                ? Optional.empty()
                : consultation.ask(briefing.situation(), facts, turn.listener()::onText);
        if (advice.isEmpty()) {
            own.forEach(turn.review()::consider);
            return consultation.answer(
                    "",
                    builtIn.map(BuiltIn::explanation).orElse(consultation.hasFailed() ? NO_ANSWER : NO_MODEL),
                    builtIn.map(BuiltIn::findings).orElse(List.of()));
        }
        advice.get().rejected().forEach(turn.review()::drop);
        task.merge(own, advice.get().suggestions()).forEach(turn.review()::consider);
        return consultation.answer(advice.get().model(), advice.get().explanation(), findings(briefing, builtIn));
    }

    private static Facts facts(Briefing briefing, Optional<BuiltIn> builtIn) {
        List<String> proposed = builtIn.map(TaskRunner::suggestions).orElse(List.of()).stream()
                .map(suggestion -> suggestion.shown(briefing.masker()).describe(MAX_RECALLED_VALUE))
                .toList();
        return new Facts(findings(briefing, builtIn), List.of())
                .with("Actions that code has proposed already; don't repeat them", Markdown.list(proposed));
    }

    private static List<Message.Finding> findings(Briefing briefing, Optional<BuiltIn> builtIn) {
        return builtIn.map(BuiltIn::findings)
                .orElseGet(() -> briefing.diagnosis().findings());
    }

    private static List<Suggestion> suggestions(BuiltIn builtIn) {
        return builtIn.proposals().stream().map(Suggestion::builtIn).toList();
    }
}
