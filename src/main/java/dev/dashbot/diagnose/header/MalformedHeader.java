package dev.dashbot.diagnose.header;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;

/** A header can't go on the wire: its name has a colon or a space, or its value a line break. */
final class MalformedHeader implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().failedWith(Exchange.Code.INVALID_REQUEST)) {
            return;
        }
        for (Row row : inquiry.request().headers()) {
            String name = row.name()
                    .strip()
                    .replaceFirst("^(?:-H|--header)\\s++", "")
                    .replaceAll("^[\"']|[\"']?\\s*:?$", "")
                    .replace(' ', '-');
            if (row.enabled()
                    && !name.equals(row.name())
                    && HttpSyntax.isToken(name)
                    && !row.value().isEmpty()) {
                inquiry.fix(
                        "header_name",
                        "A header's name can't hold spaces, quotes or a colon. Write it as " + inquiry.quote(name)
                                + ".",
                        inquiry.setup().withoutHeader(row.name()).withHeader(name, row.value()));
            }
        }
        for (Slot slot : inquiry.suspects(Place.HEADER)) {
            if (slot.filled(inquiry.setup()).matches("(?s).*[\\r\\n].*")) {
                inquiry.fix(
                        "header_line_break",
                        Texts.capitalised(inquiry.name(slot))
                                + " has a line break in its value, which HTTP can't carry. Remove it.",
                        slot.mend(inquiry.setup(), value -> value.strip().replaceAll("\\s*[\\r\\n]\\s*", " ")));
            }
        }
    }
}
