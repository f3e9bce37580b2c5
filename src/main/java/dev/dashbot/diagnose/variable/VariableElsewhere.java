package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Environment;
import java.util.List;

/** Only an environment that is not active has the variable. Its value is meant for that one, and is not copied. */
final class VariableElsewhere implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Environment active = inquiry.setup().variables().active();
        for (Unfilled unfilled : Unfilled.in(inquiry)) {
            List<Environment> homes = unfilled.otherHomes(inquiry);
            if (!homes.isEmpty()) {
                inquiry.explain(
                        "variable_elsewhere",
                        "%s is defined only in %s, and %s. Switch the environment, or define it here too."
                                .formatted(
                                        inquiry.quoteVariable(unfilled.name()),
                                        Texts.some(homes, 3, home -> inquiry.quote(home.name())),
                                        active == null
                                                ? "no environment is active"
                                                : "the active environment is " + inquiry.quote(active.name())));
            }
        }
    }
}
