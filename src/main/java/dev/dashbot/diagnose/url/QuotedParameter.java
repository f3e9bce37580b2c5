package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.Optional;

/** A parameter's value was typed with quotes, as in code. A search may mean them, so only a single word counts. */
final class QuotedParameter implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().refusesInput() && !inquiry.reaction().is(404)) {
            return;
        }
        for (Slot slot : inquiry.suspects()) {
            Optional<Setup> mended = slot.place() == Place.PARAMETER || slot.place() == Place.PATH_PARAMETER
                    ? slot.mend(inquiry.setup(), text -> text.replaceFirst("^([\"'])([^\\s\"']++)\\1$", "$2"))
                    : Optional.empty();
            mended.ifPresent(setup -> inquiry.fix(
                    "parameter_quoted",
                    "The value of %s has quotes, which are sent as part of it. They are probably not meant."
                            .formatted(inquiry.name(slot)),
                    setup));
        }
    }
}
