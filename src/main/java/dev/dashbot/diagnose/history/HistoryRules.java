package dev.dashbot.diagnose.history;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules that look at earlier sends. */
public final class HistoryRules {
    public static final List<Rule> ALL = List.of(new ChangedSinceSuccess(), new UnchangedSinceSuccess());

    private HistoryRules() {}
}
