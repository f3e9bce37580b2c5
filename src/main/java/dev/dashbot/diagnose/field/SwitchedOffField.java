package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The API refuses the input and doesn't say why, and exactly one parameter, field or header is switched off. */
final class SwitchedOffField implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().is(400, 422)) {
            return;
        }
        List<Remedy> remedies = new ArrayList<>();
        for (RowInputs inputs : RowInputs.of(inquiry.setup())) {
            inputs.rows().stream()
                    .filter(row -> !row.enabled()
                            && Row.header(inputs.rows(), row.name()).isEmpty()
                            && isCandidate(row, inquiry.reaction()))
                    .forEach(row -> inputs.enabling(row.name())
                            .ifPresent(mended -> remedies.add(new Remedy(inquiry.quote(row.name()), mended))));
        }
        if (remedies.size() == 1 && inquiry.background().contract().isEmpty()) {
            inquiry.fix(
                    "row_disabled",
                    "The row " + remedies.get(0).advice()
                            + " is switched off, and the API may need it. Try it switched on.",
                    remedies.get(0).mended());
        }
    }

    /** An error that says something, and not this name, is about something else. */
    private static boolean isCandidate(Row row, Reaction reaction) {
        boolean isBare = NearMiss.plain(reaction.text())
                .matches(
                        "(?:error|message|status|code|title|detail|4\\d\\d|badrequest|invalid|request|unprocessable|entity|content){0,12}");
        return isBare || reaction.says(Pattern.compile("(?i)\\b" + Pattern.quote(row.name()) + "\\b"));
    }
}
