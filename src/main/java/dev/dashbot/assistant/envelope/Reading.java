package dev.dashbot.assistant.envelope;

import dev.dashbot.assistant.action.Proposal;
import java.util.List;

/** What a model's whole reply turned out to be. */
public sealed interface Reading {
    /** A valid envelope. {@code rejected} says why each of its invalid actions is left out. */
    record Envelope(String explanation, List<Proposal> proposals, List<String> rejected) implements Reading {}

    /** Ordinary text, with no attempt at an envelope. */
    record Prose(String text) implements Reading {}

    /** Neither. The reason is a clause that the model and the user can both be told. */
    record Broken(String reason) implements Reading {}
}
