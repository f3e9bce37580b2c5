package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The method is in lower case, or mistyped. */
final class MisspeltMethod implements Rule {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");

    @Override
    public void examine(Inquiry inquiry) {
        String method = inquiry.request().method();
        Reaction reaction = inquiry.reaction();
        if (reaction.is(400, 404, 405, 501) || reaction.wasUnsendable()) {
            NearMiss.of(method, METHODS)
                    .filter(meant -> !method.contains("{{"))
                    .ifPresent(meant -> inquiry.fix(
                            "method_misspelt",
                            "The method %s is not one that servers know. Write `%s`."
                                    .formatted(inquiry.quote(method), meant),
                            inquiry.setup().with(builder -> builder.method(meant))));
        }
    }
}
