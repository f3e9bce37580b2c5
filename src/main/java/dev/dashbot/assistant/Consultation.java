package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.assistant.ask.Asked;
import dev.dashbot.assistant.ask.Asker;
import dev.dashbot.assistant.ask.ModelLog;
import dev.dashbot.assistant.context.Facts;
import dev.dashbot.assistant.context.Fitted;
import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One turn's questions to the model. It keeps the prompts, and the model's failure. Not for several threads. */
final class Consultation {
    /** A model's reply. {@code rejected} says why each action that broke the schema did. */
    record Advice(String model, String explanation, List<Suggestion> suggestions, List<String> rejected) {}

    private final List<Prompt> sent = new ArrayList<>();
    private final ModelChoice models;
    private final Prompts prompts;
    private final Asker asker;
    private final ModelLog log;
    private final Turn turn;
    private final Placeholders placeholders;
    private Message.@Nullable ModelError error;

    Consultation(ModelChoice models, Prompts prompts, Asker asker, ModelLog log, Turn turn) {
        this.models = models;
        this.prompts = prompts;
        this.asker = asker;
        this.log = log;
        this.turn = turn;
        this.placeholders = turn.secrets().placeholders();
    }

    /** Empty with no model, and once it has failed. {@code facts} get the situation as the model may know it. */
    Optional<Advice> ask(Situation situation, Function<Situation, Facts> facts, Consumer<String> onText) {
        try {
            Model model = error == null ? models.current(log).orElse(null) : null;
            if (model == null) {
                return Optional.empty();
            }
            Situation shown = situation.forModel();
            Fitted fitted = prompts.build(
                    log.task(),
                    turn.question(),
                    shown,
                    facts.apply(shown),
                    placeholders.masker(),
                    model.promptTokens());
            Asked asked = asker.ask(model, fitted.prompt(), log, onText, turn.cancellation());
            sent.addAll(asked.prompts());
            turn.listener().onAsked(asked);
            Reading.Envelope envelope = asked.envelope();
            return Optional.of(new Advice(
                    model.name(),
                    placeholders.hideNumbered(envelope.explanation()),
                    envelope.proposals().stream()
                            .map(proposal -> new Suggestion(proposal, placeholders, fitted.shortened()))
                            .toList(),
                    envelope.rejected()));
        } catch (ModelException e) {
            error = new Message.ModelError(e.code(), log.masker().mask(e.detail()));
            return Optional.empty();
        }
    }

    boolean hasFailed() {
        return error != null;
    }

    /** The turn's answer. {@code model} is empty where code wrote the explanation. */
    Answer answer(String model, String explanation, List<Message.Finding> findings) {
        if (!sent.isEmpty()) {
            log.dropped(turn.review().dropped());
        }
        return new Answer(model, explanation, findings, error, List.of(), List.copyOf(sent));
    }
}
