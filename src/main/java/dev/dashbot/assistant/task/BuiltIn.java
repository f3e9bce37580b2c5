package dev.dashbot.assistant.task;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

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

    /** A task's answer. If making it breaks, the answer says so, and a model can still give its own. */
    public static Optional<BuiltIn> guarded(Supplier<Optional<BuiltIn>> answer, Consumer<Throwable> onFault) {
        try {
            return answer.get();
        } catch (Problem | CancellationException meant) {
            throw meant;
        } catch (RuntimeException | StackOverflowError fault) {
            onFault.accept(fault);
            return Optional.of(saying(
                    "Dashbot failed on this by a fault of its own, and changed nothing. The log has the details."));
        }
    }
}
