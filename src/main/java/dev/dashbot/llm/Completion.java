package dev.dashbot.llm;

/** A reply that the model ended by itself. Its text is not blank. A count is 0 where the provider gave none. */
public record Completion(String text, int inputTokens, int outputTokens) {}
