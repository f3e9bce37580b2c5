package dev.dashbot.assistant.task;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.workspace.Message;
import java.util.List;

/**
 * A task's answer by code alone. A model gets its findings as facts, writes the explanation, and may add actions.
 *
 * @param explanation Markdown, masked
 * @param proposals edits with their real values; for any other action, a value that holds no credential
 * @param isFinal whether a model has nothing to add, and is not asked
 */
public record BuiltIn(String explanation, List<Message.Finding> findings, List<Proposal> proposals, boolean isFinal) {
    public static BuiltIn of(String explanation, List<Message.Finding> findings, List<Proposal> proposals) {
        return new BuiltIn(explanation, findings, proposals, false);
    }

    /** An answer that only says something, which a model may improve on. */
    public static BuiltIn saying(String explanation) {
        return of(explanation, List.of(), List.of());
    }

    public BuiltIn asFinal() {
        return new BuiltIn(explanation, findings, proposals, true);
    }
}
