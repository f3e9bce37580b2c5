package dev.dashbot.assistant;

import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;

/**
 * A message to the assistant.
 *
 * @param task empty to let the text decide
 * @param attachmentId a file that goes with it, or empty
 * @param allowUnsafe whether a fix may try any method
 */
public record Chat(String threadId, String text, String task, String attachmentId, boolean allowUnsafe) {

    public Chat {
        if (text.length() > Limits.MAX_BYTES) {
            throw Limits.tooLarge("The message");
        } else if (text.isBlank() && task.isEmpty() && attachmentId.isEmpty()) {
            throw Problem.invalid("empty_message", "The message is empty. Give a \"text\", or name a \"task\".");
        }
        text = text.isBlank() ? task : text;
    }
}
