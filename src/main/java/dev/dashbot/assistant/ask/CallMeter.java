package dev.dashbot.assistant.ask;

import dev.dashbot.llm.Completion;
import dev.dashbot.llm.Prompt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** Measures one call to a model, from its own creation until {@link #stop}. */
final class CallMeter {
    private final long startNanos = System.nanoTime();
    private final Prompt prompt;
    private OptionalLong firstTokenMs = OptionalLong.empty();
    private int retries;
    private int inputTokens;
    private int outputTokens;
    private long timeMs;

    CallMeter(Prompt prompt) {
        this.prompt = prompt;
    }

    void noteText() {
        if (firstTokenMs.isEmpty()) {
            firstTokenMs = OptionalLong.of(elapsedMs());
        }
    }

    void noteRetry() {
        retries++;
    }

    void noteTokens(Completion completion) {
        inputTokens = completion.inputTokens();
        outputTokens = completion.outputTokens();
    }

    void stop() {
        timeMs = elapsedMs();
    }

    Prompt prompt() {
        return prompt;
    }

    /** Empty if the model wrote nothing. */
    OptionalLong firstTokenMs() {
        return firstTokenMs;
    }

    Usage usage() {
        return new Usage(1, retries, inputTokens, outputTokens, timeMs);
    }

    private long elapsedMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }
}
