package dev.dashbot.store;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Outcome;
import java.util.List;
import java.util.function.Consumer;

/** Takes changes back. Later edits are kept, and an undo that would lose one is refused whole. */
public final class Undo {
    private record Result(Outcome outcome, boolean isNew) {}

    private final Store store;
    private final Consumer<LogEntry> log;

    public Undo(Store store, Consumer<LogEntry> log) {
        this.store = store;
        this.log = log;
    }

    /** Undoing a change again changes nothing, and gives the same answer. */
    public Outcome undo(String changeId) {
        Result result = reverse(changeId);
        if (result.isNew()) {
            Outcome undone = new Outcome(changeId, result.outcome().requestIds());
            log.accept(LogEntry.system(undone.soleRequestId(), "Undid " + undone.summary()));
        }
        return result.outcome();
    }

    private Result reverse(String changeId) {
        return store.write(tables -> {
            ChangeLog.Logged change = tables.changeLog().get(changeId);
            if (!change.undoable()) {
                throw Problem.conflict(
                        "not_undoable",
                        "Only an apply, an import, a move, a copy or a delete can be undone. Make this edit by hand.");
            }
            List<String> requestIds = tables.outcomeOf(changeId).requestIds();
            if (change.undoneBy() != null) {
                return new Result(new Outcome(change.undoneBy(), requestIds), false);
            }
            new Reversal(tables, tables.changeLog().entries(change.seq())).run();
            tables.actions().markUndone(changeId);
            tables.changeLog().markUndone(change.seq(), tables.changeId());
            return new Result(new Outcome(tables.changeId(), requestIds), true);
        });
    }
}
