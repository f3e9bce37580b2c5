package dev.dashbot.diagnose.variable;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Environment;

/** The variable exists, and is switched off. */
final class DisabledVariable implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        for (Unfilled unfilled : Unfilled.in(inquiry)) {
            Environment home = inquiry.setup().variables().home(unfilled.name());
            home.variable(unfilled.name())
                    .ifPresent(variable -> inquiry.fix(
                            "variable_disabled",
                            "%s is switched off in the environment %s, so it was not filled in. Switch it on."
                                    .formatted(inquiry.quoteVariable(variable.name()), inquiry.quote(home.name())),
                            inquiry.setup().withVariable(variable.name(), variable.value())));
        }
    }
}
