package dev.dashbot.llm;

/** A chat model on a provider's list. {@code detail} is a few words for people, or empty. */
public record OfferedModel(String name, String detail) {}
