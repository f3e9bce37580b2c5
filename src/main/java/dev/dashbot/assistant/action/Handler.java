package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.workspace.Action;
import java.util.List;
import java.util.Optional;

/** What one kind of action does. Its preview, conflict check and undo follow from the drafts before and after. */
interface Handler {
    /** Pure. Throws a {@link Problem} whose message tells the user why the action is no good. */
    Draft apply(Proposal proposal, Draft draft);

    /** Whether applying it changes the workspace. */
    default boolean isEdit() {
        return true;
    }

    /**
     * Throws a {@link Problem} if the result is no good. Runs before the offer, in no transaction, and
     * may be slow, but has no effect and sends nothing.
     */
    default Action.Check check(Proposal proposal, Draft after, Optional<SendRecord> lastSend, Budget budget) {
        return Action.Check.UNCHECKED;
    }

    /** What the action asks for and can't be carried out. */
    default List<String> warnings(Proposal proposal) {
        return List.of();
    }
}
