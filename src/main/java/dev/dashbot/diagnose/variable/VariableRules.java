package dev.dashbot.diagnose.variable;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about variables, in order. */
public final class VariableRules {
    public static final List<Rule> ALL = List.of(
            new ForeignReference(),
            new DisabledVariable(),
            new VariableElsewhere(),
            new MisspeltVariable(),
            new UndefinedVariable(),
            new EmptyVariable(),
            new PaddedVariable(),
            new VariableSetSince());

    private VariableRules() {}
}
