package dev.dashbot.assistant.action;

import dev.dashbot.base.Texts;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Outcome;
import java.util.List;
import java.util.Optional;

/** An apply's outcome, with the actions that it applied: none, if they all had been before. */
record Applied(Outcome outcome, List<Action> actions) {
    /** Within the apply's own transaction. */
    static Applied of(Tables tables, List<ActionTable.Stored> asked, Outcome outcome) {
        List<Action> actions = asked.stream()
                .map(stored -> tables.actions().get(stored.action().id()).action())
                .filter(action -> tables.changeId().equals(action.changeId()))
                .toList();
        return new Applied(outcome, actions);
    }

    Optional<LogEntry> logEntry() {
        if (actions.isEmpty()) {
            return Optional.empty();
        }
        String names = Texts.some(actions.stream().map(Action::action).toList());
        return Optional.of(
                LogEntry.system(outcome.soleRequestId(), "Applied %s (%s)".formatted(names, outcome.summary())));
    }
}
