package dev.dashbot.assistant.trial;

import dev.dashbot.diagnose.Health;
import dev.dashbot.workspace.Action;
import java.util.Optional;

/** Words what a trial showed, for an action's card. */
public final class Checks {
    private Checks() {}

    /** {@code edits} is how many were tried together. */
    public static Action.Check of(Optional<Health> before, Health after, int edits) {
        boolean works = before.map(after::mends).orElse(after.isSound());
        String change = before.map(health -> health.label() + " → ").orElse("") + after.label();
        return new Action.Check(
                works ? Action.Check.VERIFIED : Action.Check.FAILED,
                edits > 1 ? "%s, with the %d edits together".formatted(change, edits) : change);
    }
}
