package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Row;
import java.util.regex.Pattern;

/** A parameter stands in the URL and in a row, so it is sent twice. */
final class RepeatedParameter implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().refusesInput()) {
            return;
        }
        for (Row row : inquiry.request().params()) {
            String url = inquiry.request().url();
            String without = url.replaceFirst("(?<=[?&])" + Pattern.quote(row.name()) + "=[^&#]*&?", "");
            if (row.enabled() && !without.equals(url)) {
                inquiry.fix(
                        "parameter_repeated",
                        "The parameter %s is both in the URL and in a row, so it is sent twice. Keep the row."
                                .formatted(inquiry.quote(row.name())),
                        Slots.URL.with(inquiry.setup(), without.replaceFirst("[?&]$", "")));
            }
        }
    }
}
