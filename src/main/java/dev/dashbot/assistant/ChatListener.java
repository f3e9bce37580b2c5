package dev.dashbot.assistant;

import dev.dashbot.assistant.ask.Asked;

/** Hears how a reply is coming along, on the thread that works on it. */
public interface ChatListener {
    ChatListener NONE = new ChatListener() {};

    /** The next piece of a model's explanation. */
    default void onText(String text) {}

    /** A step of a task that takes several, as a masked sentence of plain text. */
    default void onProgress(String step) {}

    /** A model was asked, with this outcome and cost. */
    default void onAsked(Asked asked) {}
}
