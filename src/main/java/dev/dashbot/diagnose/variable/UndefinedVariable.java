package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** No environment has the variable, nor one like it. */
final class UndefinedVariable implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        for (Unfilled unfilled : Unfilled.in(inquiry)) {
            if (unfilled.otherHomes(inquiry).isEmpty()) {
                inquiry.explain(
                        "variable_undefined",
                        "%s uses %s, which no environment defines. Give it a value."
                                .formatted(
                                        Texts.capitalised(inquiry.name(unfilled.slot())),
                                        inquiry.quoteVariable(unfilled.name())));
            }
        }
    }
}
