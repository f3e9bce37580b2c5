package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.envelope.EnvelopeReader;
import dev.dashbot.assistant.envelope.ExplanationStream;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.assistant.task.Task;
import dev.dashbot.base.Cancellation;
import dev.dashbot.diagnose.Diagnosis;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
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
    private final Prompts prompts = new Prompts();
    private final EnvelopeReader envelopes = new EnvelopeReader();

    TaskRunner(ModelChoice models) {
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
        List<Prompt> sent = new ArrayList<>();
        Message.ModelError modelError = null;
        try {
            Model model = models.current().orElse(null);
            if (model != null) {
                Placeholders placeholders = secrets.placeholders();
                Situation shown = situation.forModel();
                List<Message.Finding> facts = situation.showsResponseBody() ? findings : findings(shown, masker);
                Prompt prompt =
                        prompts.build(task.name(), question, shown, facts, placeholders.masker(), model.promptTokens());
                Reading.Envelope envelope = ask(model, prompt, sent, onText, cancellation);
                envelope.rejected().forEach(review::drop);
                envelope.proposals().forEach(proposal -> review.considerFromModel(proposal, placeholders));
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
    Optional<Answer> remarks(String summary) throws ModelException {
        Model model = models.current().orElse(null);
        if (model == null) {
            return Optional.empty();
        }
        List<Prompt> sent = new ArrayList<>();
        String remarks = ask(
                        model, prompts.remarks(summary, model.promptTokens()), sent, text -> {}, new Cancellation())
                .explanation();
        return remarks.isBlank()
                ? Optional.empty()
                : Optional.of(new Answer(model.name(), remarks, List.of(), null, List.of(), sent));
    }

    private static List<Message.Finding> findings(Situation situation, Masker masker) {
        return situation.evidence(masker).map(Diagnosis::of).orElse(List.of());
    }

    /** Asks once more if the reply holds no envelope; after that, prose will do. Adds each prompt to {@code sent}. */
    private Reading.Envelope ask(
            Model model, Prompt prompt, List<Prompt> sent, Consumer<String> onText, Cancellation cancellation)
            throws ModelException {
        sent.add(prompt);
        ExplanationStream stream = new ExplanationStream(onText);
        Reading reading =
                envelopes.read(model.complete(prompt, stream, cancellation).text());
        if (!(reading instanceof Reading.Envelope)) {
            Prompt again = prompts.askAgain(
                    prompt, reading instanceof Reading.Broken broken ? broken.reason() : "it is not JSON");
            sent.add(again);
            // What was streamed can't be taken back, and a second text must not be appended to it.
            Consumer<String> listener = stream.hasPassedText() ? text -> {} : new ExplanationStream(onText);
            reading =
                    envelopes.read(model.complete(again, listener, cancellation).text());
        }
        if (reading instanceof Reading.Broken broken) {
            throw new ModelException(
                    "invalid_reply",
                    "The model was asked twice, and its reply can't be used: %s. Ask again, or choose a larger model."
                            .formatted(broken.reason()));
        }
        return reading instanceof Reading.Prose prose
                ? new Reading.Envelope(prose.text(), List.of(), List.of())
                : (Reading.Envelope) reading;
    }
}
