package dev.dashbot.diagnose.variable;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Exchange;

/** A variable that the send lacked has a value now. */
final class VariableSetSince implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (reaction.isAccepted() || inquiry.isExplained()) {
            return;
        }
        for (String name : inquiry.setup().variableNames()) {
            String reference = Setup.reference(name);
            if (reaction.warns(reference)
                    || (reaction.failedWith(Exchange.Code.UNRESOLVED_VARIABLE)
                            && reaction.error().contains(reference))) {
                inquiry.explain(
                        "variable_set_since",
                        inquiry.quoteVariable(name)
                                + " had no value at this send, and has one now. Send the request again.");
            }
        }
    }
}
