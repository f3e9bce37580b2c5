package dev.dashbot.assistant.action;

import java.util.List;

/** What one kind of action does. Its preview, conflict check and undo follow from the drafts before and after. */
interface Handler {
    /** Pure. Throws a {@link dev.dashbot.base.Problem} whose message tells the user why the action is no good. */
    Draft apply(Proposal proposal, Draft draft);

    /** Throws a {@link dev.dashbot.base.Problem} if the result is no good. Runs before the offer, in no transaction, and may be slow. */
    default void check(Proposal proposal, Draft after) {}

    /** What the action asks for and can't be carried out. */
    default List<String> warnings(Proposal proposal) {
        return List.of();
    }
}
