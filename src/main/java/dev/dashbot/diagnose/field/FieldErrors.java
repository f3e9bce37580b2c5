package dev.dashbot.diagnose.field;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The API lists the fields that it refuses. */
final class FieldErrors implements Rule {
    static final String CODE = "field_error";

    private static final int MAX_WITHOUT_FIX = 5;

    @Override
    public void examine(Inquiry inquiry) {
        if (!(inquiry.reaction().refusesInput() || inquiry.reaction().is(409))
                || GraphQlErrors.query(inquiry.setup()).isPresent()) {
            return;
        }
        // A body that could not be read draws complaints about every field.
        boolean wasExplained = inquiry.isExplained() && !inquiry.hasFound("spec_violation");
        List<Complaint> complaints = ErrorFormats.in(inquiry.reaction().json()).stream()
                .sorted(Comparator.comparing(
                        complaint -> complaint.demands().stream().anyMatch(Demand.Absent.class::isInstance)))
                .toList();
        int withoutFix = 0;
        for (Complaint complaint : complaints) {
            Optional<Remedy> remedy = Remedy.of(complaint, inquiry);
            if (remedy.isPresent()
                    || (!wasExplained && !isSaid(complaint, inquiry) && ++withoutFix <= MAX_WITHOUT_FIX)) {
                Remedy.report(
                        inquiry,
                        CODE,
                        "The API says of %s: %s"
                                .formatted(inquiry.quote(complaint.label()), inquiry.quoteLast(complaint.text())),
                        remedy);
            }
        }
        if (withoutFix > MAX_WITHOUT_FIX) {
            inquiry.remark(
                    CODE, "The response faults " + Texts.count(withoutFix - MAX_WITHOUT_FIX, "more field") + ".");
        }
    }

    private static boolean isSaid(Complaint complaint, Inquiry inquiry) {
        String label = inquiry.quote(complaint.label());
        return inquiry.notes().stream().anyMatch(note -> note.message().contains(label));
    }
}
