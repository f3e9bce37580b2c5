package dev.dashbot.assistant.ask;

/**
 * What asking a model has cost. Tokens are the provider's counts: 0 where it gave none, as for a call that failed.
 *
 * @param calls the prompts that were sent
 * @param retries the further attempts at them, as at a busy model
 */
public record Usage(int calls, int retries, int inputTokens, int outputTokens, long timeMs) {
    public static final Usage NONE = new Usage(0, 0, 0, 0, 0);

    public Usage plus(Usage other) {
        return new Usage(
                calls + other.calls,
                retries + other.retries,
                inputTokens + other.inputTokens,
                outputTokens + other.outputTokens,
                timeMs + other.timeMs);
    }
}
