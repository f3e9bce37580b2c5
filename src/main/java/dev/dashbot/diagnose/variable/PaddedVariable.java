package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;

/** A variable's value was pasted with a space or a line break at an end. */
final class PaddedVariable implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : inquiry.suspects()) {
            if (slot.place() == Place.CREDENTIAL || inquiry.reaction().is(401, 403)) {
                continue;
            }
            for (Slot variable : slot.variables(inquiry.setup())) {
                String value = variable.text(inquiry.setup());
                Setup mended = variable.with(inquiry.setup(), value.strip());
                if (!value.isBlank() && !value.equals(value.strip()) && matters(slot, inquiry.setup(), mended)) {
                    inquiry.fix(
                            "variable_padded",
                            "The value of %s has a space or a line break at one end, which ends up in %s. Trim it."
                                    .formatted(inquiry.quoteVariable(variable.name()), inquiry.name(slot)),
                            mended);
                }
            }
        }
    }

    /** In a body, white space is content, unless it breaks the JSON around it. */
    private static boolean matters(Slot slot, Setup setup, Setup mended) {
        return slot.place() != Place.BODY || (!Json.isValid(slot.filled(setup)) && Json.isValid(slot.filled(mended)));
    }
}
