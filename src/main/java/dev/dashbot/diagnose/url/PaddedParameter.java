package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.workspace.Row;

/** A parameter's row has a space around its name or value, or the query's punctuation in its name. */
final class PaddedParameter implements Rule {
    private static final String CODE = "parameter_padded";

    @Override
    public void examine(Inquiry inquiry) {
        if (!Urls.blamesQuery(inquiry)) {
            return;
        }
        for (Row row : inquiry.request().params()) {
            String name = row.name().replaceAll("^[\\s?&]+|[\\s=]+$", "");
            if (row.enabled() && row.value().isEmpty() && name.matches("[\\w.\\[\\]-]++=[^&]++")) {
                String[] pair = name.split("=", 2);
                inquiry.fix(
                        CODE,
                        "The parameter %s has its value typed into its name, so the `=` is sent encoded. Split the two."
                                .formatted(inquiry.quote(pair[0])),
                        inquiry.setup().withoutParameter(row.name()).withParameter(pair[0], pair[1]));
            } else if (row.enabled() && !name.isEmpty() && !name.equals(row.name())) {
                inquiry.fix(
                        CODE,
                        "The name of the parameter %s has a space or a separator at one end, which is sent as part of it. Remove that."
                                .formatted(inquiry.quote(name)),
                        inquiry.setup().withoutParameter(row.name()).withParameter(name, row.value()));
            }
        }
        for (Slot slot : inquiry.suspects()) {
            String text = slot.text(inquiry.setup());
            if ((slot.place() == Place.PARAMETER || slot.place() == Place.PATH_PARAMETER)
                    && !text.isBlank()
                    && !text.equals(text.strip())) {
                inquiry.fix(
                        CODE,
                        "The value of %s has a space at one end, which is sent as part of it. Trim it."
                                .formatted(inquiry.name(slot)),
                        slot.with(inquiry.setup(), text.strip()));
            }
        }
    }
}
