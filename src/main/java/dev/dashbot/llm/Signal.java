package dev.dashbot.llm;

/** What a stream's event says besides the reply's text. langchain4j drops or blurs much of this. */
sealed interface Signal {
    /** The model is reasoning. Some servers put the whole reply there, and then {@code mayBeReply} is true. */
    record Thinking(String text, boolean mayBeReply) implements Signal {}

    /** A piece of the model's reason for not answering. */
    record Refusal(String text) implements Signal {}

    /** Generation is over, for the {@code reason} in the provider's word. Token counts or an error may follow. */
    record Finish(Outcome outcome, String reason) implements Signal {}

    /** No event follows. */
    record End() implements Signal {}

    enum Outcome {
        WHOLE,
        LENGTH,
        REFUSED,
        BLOCKED,
        OTHER
    }
}
