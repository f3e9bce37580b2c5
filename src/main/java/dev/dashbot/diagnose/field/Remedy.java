package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.Optional;

/**
 * A change that meets a complaint.
 *
 * @param advice a sentence of Markdown, masked
 */
record Remedy(String advice, Setup mended) {
    static Optional<Remedy> of(Complaint complaint, Inquiry inquiry) {
        // A name from a response must not become a reference, which would send that variable.
        if (complaint.path().isEmpty() || complaint.label().contains("{{")) {
            return Optional.empty();
        }
        Optional<Field> field = Field.of(complaint, inquiry.setup());
        return complaint.demands().stream()
                .flatMap(demand -> demand instanceof Demand.Present present
                        ? MissingValues.supply(complaint, present, inquiry).stream()
                        : field.flatMap(found -> WrongValues.mend(found, demand, inquiry)).stream())
                .findFirst();
    }

    /** Reports the complaint, with its remedy if it has one. */
    static void report(Inquiry inquiry, String code, String message, Optional<Remedy> remedy) {
        inquiry.fix(code, message + remedy.map(found -> " " + found.advice).orElse(""), remedy.map(Remedy::mended));
    }
}
