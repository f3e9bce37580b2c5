package dev.dashbot.diagnose.outcome;

import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Exchange;

/** The send failed before there was a whole response. */
final class SendError implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Exchange.Failure error = inquiry.reaction().exchange().error();
        if (error == null || inquiry.hasFound(error.code().id())) {
            return;
        }
        // What explains a response doesn't explain why it broke off, or why its script failed.
        if (!inquiry.isExplained() || inquiry.reaction().status() > 0) {
            inquiry.explain(error.code().id(), Markdown.text(error.message()));
        }
    }
}
