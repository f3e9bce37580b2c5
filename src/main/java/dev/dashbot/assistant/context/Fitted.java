package dev.dashbot.assistant.context;

import dev.dashbot.llm.Prompt;
import java.util.Set;

/**
 * A prompt that fits its window.
 *
 * @param shortened the request's fields, of the body and the scripts, that it shows only in part
 */
public record Fitted(Prompt prompt, Set<String> shortened) {
    public static final String BODY = "body";
}
