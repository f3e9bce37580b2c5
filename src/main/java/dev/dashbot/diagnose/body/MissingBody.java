package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** A method that carries data went out with none. */
final class MissingBody implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        String method = inquiry.request().method();
        if (inquiry.reaction().is(400, 411, 415, 422)
                && method.matches("POST|PUT|PATCH")
                && !inquiry.setup().hasBody()) {
            inquiry.remark(
                    "body_missing",
                    "This `" + method + "` has no body. If the API expects data, add it in the Body tab.");
        }
    }
}
