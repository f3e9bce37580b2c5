package dev.dashbot.assistant.task;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;

/** One thing that the assistant can be asked to do. */
public interface Task {
    /** Its name in the API, and that of its file in prompts/. */
    String name();

    /** Whether a message that names no task asks for this one. */
    boolean isAskedFor(String text);

    /** The answer without a model, in Markdown; empty if only a model can answer. */
    Optional<String> builtInAnswer(Situation situation, List<Message.Finding> findings, Masker masker);
}
