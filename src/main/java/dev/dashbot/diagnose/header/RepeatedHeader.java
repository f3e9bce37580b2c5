package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Row;
import java.util.List;

/** A header that takes one value is sent twice. The later row is taken for the newer one. */
final class RepeatedHeader implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (reaction.refusesCredentials() || reaction.is(400)) {
            keepOne(inquiry, Setup.AUTHORIZATION);
            keepOne(inquiry, "X-API-Key");
        }
        if (reaction.is(400, 415)) {
            keepOne(inquiry, Setup.CONTENT_TYPE);
        }
    }

    private static void keepOne(Inquiry inquiry, String name) {
        List<Row> rows = inquiry.request().headers().stream()
                .filter(row -> row.enabled() && row.isHeader(name))
                .toList();
        if (rows.size() > 1) {
            inquiry.fix(
                    "header_repeated",
                    "The request has %d `%s` headers, and a server reads only one or refuses them all. Keep one."
                            .formatted(rows.size(), name),
                    inquiry.setup().withHeader(name, rows.get(rows.size() - 1).value()));
        }
    }
}
