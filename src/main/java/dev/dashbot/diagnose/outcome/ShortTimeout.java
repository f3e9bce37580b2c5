package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.SendSettings;

/** The time ran out, perhaps because the limit was meant in seconds. */
final class ShortTimeout implements Rule {
    /** Less than a slow but healthy API needs. */
    private static final long SHORT_MS = 5_000;

    @Override
    public void examine(Inquiry inquiry) {
        SendSettings settings = inquiry.request().settings();
        if (inquiry.reaction().failedWith(Exchange.Code.TIMEOUT)
                && settings.timeoutMs() > 0
                && settings.timeoutMs() < SHORT_MS) {
            inquiry.fix(
                    "timeout_short",
                    "The request's time-out is only %d ms, and the API took longer. Give it the usual 30 seconds."
                            .formatted(settings.timeoutMs()),
                    inquiry.setup()
                            .with(builder -> builder.settings(new SendSettings(
                                    SendSettings.DEFAULT.timeoutMs(),
                                    settings.followRedirects(),
                                    settings.verifyTls()))));
        }
    }
}
