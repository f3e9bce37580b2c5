package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.assistant.task.Task;
import dev.dashbot.base.Cancellation;
import dev.dashbot.diagnose.Diagnosis;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a task: findings, prompt, model, envelope. With no model, or a failing one, it gives the built-in answer. */
final class TaskRunner {
    private static final String NO_MODEL = """
            Free conversation needs a model, and none is set up. Start Ollama, or start Dashbot with `DASHBOT_PROVIDER` set.

            Without one, I can still **explain** a response, **debug** a failed send, and import a cURL command, a spec or a collection that you paste here.""";
    private static final String NO_ANSWER = "The model gave no answer. **Explain** and **Debug** also work without it.";

    private final ModelChoice models;
    private final Log log;
    private final Prompts prompts = new Prompts();
    private final Asker asker = new Asker(prompts);

    TaskRunner(ModelChoice models, Log log) {
        this.log = log;
        this.models = models;
    }

    /** Hands the model's proposals to the review. */
    Answer run(
            Task task,
            String question,
            Situation situation,
            Secrets secrets,
            Review review,
            Consumer<String> onText,
            Cancellation cancellation) {
        secrets.learnText(question);
        Masker masker = secrets.masker();
        List<Message.Finding> findings = findings(situation, masker);
        ModelLog modelLog = new ModelLog(log, task.name(), situation.threadId(), masker);
        List<Prompt> sent = List.of();
        Message.ModelError modelError = null;
        try {
            Model model = model(modelLog).orElse(null);
            if (model != null) {
                Placeholders placeholders = secrets.placeholders();
                Situation shown = situation.forModel();
                List<Message.Finding> facts = situation.showsResponseBody() ? findings : findings(shown, masker);
                Prompt prompt =
                        prompts.build(task.name(), question, shown, facts, placeholders.masker(), model.promptTokens());
                Asked asked = asker.ask(model, prompt, modelLog, onText, cancellation);
                sent = asked.prompts();
                Reading.Envelope envelope = asked.envelope();
                envelope.rejected().forEach(review::drop);
                envelope.proposals().forEach(proposal -> review.considerFromModel(proposal, placeholders));
                modelLog.dropped(review.dropped());
                return new Answer(
                        model.name(),
                        placeholders.hideNumbered(envelope.explanation()),
                        findings,
                        null,
                        List.of(),
                        sent);
            }
        } catch (ModelException e) {
            modelError = new Message.ModelError(e.code(), masker.mask(e.detail()));
        }
        Optional<String> builtIn = task.builtInAnswer(situation, findings, masker);
        return new Answer(
                "",
                builtIn.orElse(modelError == null ? NO_MODEL : NO_ANSWER),
                builtIn.isPresent() ? findings : List.of(),
                modelError,
                List.of(),
                sent);
    }

    /** What the model has to add to a spec's summary, which is all that it sees. Empty with no model. */
    Optional<Answer> remarks(Message.Reply summary, Masker masker) throws ModelException {
        ModelLog modelLog = new ModelLog(log, "remarks", summary.threadId(), masker);
        Model model = model(modelLog).orElse(null);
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

    private static List<Message.Finding> findings(Situation situation, Masker masker) {
        return situation.evidence(masker).map(Diagnosis::of).orElse(List.of());
    }

    private Optional<Model> model(ModelLog modelLog) throws ModelException {
        try {
            return models.current();
        } catch (ModelException e) {
            modelLog.unavailable(e);
            throw e;
        }
    }
}
