package dev.dashbot.diagnose.history;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Phrases;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.send.SendRecord;
import java.time.Instant;

/** The same request worked earlier, so a variable or the API has changed. */
final class UnchangedSinceSuccess implements Rule.Guess {
    private static final String CODE = "worked_before";

    @Override
    public void examine(Inquiry inquiry) {
        SendRecord good = inquiry.background()
                .lastWorked()
                .get()
                .filter(send -> !send.isOutdatedBy(inquiry.request()))
                .orElse(null);
        if (good == null) {
            return;
        }
        String lead = "The same request worked on "
                + Phrases.time(Instant.parse(good.exchange().time()));
        String url = good.exchange().sent().url();
        boolean hasVariables = Slots.of(inquiry.setup()).stream()
                .anyMatch(slot -> !slot.variables(inquiry.setup()).isEmpty());
        if (hasVariables && !url.equals(inquiry.reaction().exchange().sent().url())) {
            inquiry.remark(
                    CODE,
                    lead + ", when its variables made the URL " + inquiry.quote(url)
                            + ". Check their values, and which environment is active.");
        } else if (inquiry.reaction().is(401)) {
            inquiry.remark(CODE, lead + ", so its credentials have probably expired, or been revoked or replaced.");
        } else {
            inquiry.remark(
                    CODE,
                    lead + ", so what changed is " + (hasVariables ? "a variable's value or " : "")
                            + "on the API's side.");
        }
    }
}
