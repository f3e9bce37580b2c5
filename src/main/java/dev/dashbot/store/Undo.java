package dev.dashbot.store;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Outcome;
import java.util.List;

/** Takes changes back. Later edits are kept, and an undo that would lose one is refused whole. */
public final class Undo {
    private final Store store;

    public Undo(Store store) {
        this.store = store;
    }

    /** Undoing a change again changes nothing, and gives the same answer. */
    public Outcome undo(String changeId) {
        return store.write(tables -> {
            ChangeLog.Logged change = tables.changeLog().get(changeId);
            if (!change.undoable()) {
                throw Problem.conflict(
                        "not_undoable", "Only an apply, an import or a delete can be undone. Make this edit by hand.");
            }
            List<String> requestIds = tables.outcomeOf(changeId).requestIds();
            if (change.undoneBy() != null) {
                return new Outcome(change.undoneBy(), requestIds);
            }
            new Reversal(tables, tables.changeLog().entries(change.seq())).run();
            tables.actions().markUndone(changeId);
            tables.changeLog().markUndone(change.seq(), tables.changeId());
            return new Outcome(tables.changeId(), requestIds);
        });
    }
}
