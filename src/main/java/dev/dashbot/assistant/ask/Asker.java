package dev.dashbot.assistant.ask;

import dev.dashbot.assistant.context.Prompts;
import dev.dashbot.assistant.envelope.EnvelopeReader;
import dev.dashbot.assistant.envelope.ExplanationStream;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.base.Cancellation;
import dev.dashbot.llm.Completion;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Asks a model for an envelope, and once more if its reply holds none; after that, prose will do. Safe for many threads. */
public final class Asker {
    private final Prompts prompts;
    private final EnvelopeReader envelopes = new EnvelopeReader();

    public Asker(Prompts prompts) {
        this.prompts = prompts;
    }

    /**
     * Logs each call. The explanation goes to {@code onText} as it is written.
     *
     * @throws CancellationException if cancelled
     */
    public Asked ask(Model model, Prompt prompt, ModelLog log, Consumer<String> onText, Cancellation cancellation) {
        Calls calls = new Calls(model, log, cancellation);
        try {
            Reading.Envelope envelope = envelope(calls, prompt, onText);
            return new Asked.Answered(envelope, calls.prompts(), calls.usage());
        } catch (ModelException e) {
            log.failed(model, e, calls.usage());
            return new Asked.Failed(e, calls.prompts(), calls.usage());
        } catch (CancellationException e) {
            log.cancelled(model, calls.usage());
            throw e;
        }
    }

    private Reading.Envelope envelope(Calls calls, Prompt prompt, Consumer<String> onText) throws ModelException {
        ExplanationStream stream = new ExplanationStream(onText);
        Reading reading = calls.read(prompt, stream);
        if (!(reading instanceof Reading.Envelope)) {
            String reason = reading instanceof Reading.Broken broken ? broken.reason() : "it is not JSON";
            calls.log.askingAgain(reason);
            // What was streamed can't be taken back, and a second text must not be appended to it.
            Consumer<String> listener = stream.hasPassedText() ? text -> {} : new ExplanationStream(onText);
            reading = calls.read(prompts.askAgain(prompt, reason), listener);
        }
        if (reading instanceof Reading.Broken broken) {
            throw new ModelException(
                    "invalid_reply",
                    "The model was asked twice, and its reply can't be used: %s. Ask again, or choose a larger model."
                            .formatted(broken.reason()));
        } else if (reading instanceof Reading.Prose prose) {
            calls.log.tookProse();
            return new Reading.Envelope(prose.text(), List.of(), List.of());
        }
        return (Reading.Envelope) reading;
    }

    /** The calls of one asking. */
    private final class Calls {
        private final List<CallMeter> meters = new ArrayList<>();
        private final Model model;
        private final ModelLog log;
        private final Cancellation cancellation;

        Calls(Model model, ModelLog log, Cancellation cancellation) {
            this.model = model;
            this.log = log;
            this.cancellation = cancellation;
        }

        Reading read(Prompt prompt, Consumer<String> onText) throws ModelException {
            CallMeter meter = new CallMeter(prompt);
            meters.add(meter);
            log.asking(model);
            String text = complete(meter, onText).text();
            log.answered(model, meter);
            Reading reading = envelopes.read(text);
            if (reading instanceof Reading.Envelope envelope && envelopes.wasRepaired(text, envelope)) {
                log.repaired();
            }
            return reading;
        }

        List<Prompt> prompts() {
            return meters.stream().map(CallMeter::prompt).toList();
        }

        Usage usage() {
            return meters.stream().map(CallMeter::usage).reduce(Usage.NONE, Usage::plus);
        }

        private Completion complete(CallMeter meter, Consumer<String> onText) throws ModelException {
            Consumer<String> onPiece = piece -> {
                meter.noteText();
                onText.accept(piece);
            };
            Consumer<String> onRetry = reason -> {
                meter.noteRetry();
                log.retrying(model, reason);
            };
            try {
                Completion completion = model.complete(meter.prompt(), onPiece, onRetry, cancellation);
                meter.noteTokens(completion);
                return completion;
            } finally {
                meter.stop();
            }
        }
    }
}
