package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The API's error names a header that was not sent. */
final class DemandedHeader implements Rule {
    private static final String CODE = "header_missing";
    private static final Pattern DEMANDS =
            Pattern.compile("(?i)missing|required|must|expected|provide|not (?:present|found|set)");
    private static final Pattern NAME =
            Pattern.compile("(?<![\\w/-])(?:[Xx]|[A-Z][A-Za-z]++|idempotency)(?:-[A-Za-z]++){1,5}");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (!reaction.blames(Place.HEADER)
                || !reaction.says(DEMANDS)
                || reaction.text().contains("<html")) {
            return;
        }
        NAME.matcher(reaction.text())
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(name ->
                        name.matches("(?i)x-.*|idempotency-key") || reaction.says(Pattern.compile("(?i)header")))
                .filter(name -> !name.matches("(?i)content-.*|if-.*") && !CredentialNames.isCredential(name))
                .filter(name -> reaction.sentHeader(name).isEmpty()
                        && inquiry.setup().header(name).isEmpty())
                .limit(3)
                .forEach(name -> supply(inquiry, name));
    }

    private static void supply(Inquiry inquiry, String name) {
        Setup setup = inquiry.setup();
        List<Row> rows = setup.request().headers();
        String lead = "The API asks for the header " + inquiry.quote(name);
        Optional<Row> off = rows.stream().filter(row -> row.isHeader(name)).findFirst();
        Optional<String> typed = NearMiss.of(
                name, rows.stream().filter(Row::enabled).map(Row::name).toList());
        Optional<String> variable = setup.variableNames().stream()
                .filter(other -> NearMiss.plain(other).equals(NearMiss.plain(name.replaceFirst("(?i)^x-", ""))))
                .filter(other -> setup.variables().all().stream()
                        .noneMatch(held -> held.secret() && held.name().equals(other)))
                .findFirst();
        if (off.isPresent()) {
            inquiry.fix(
                    CODE,
                    lead + ", whose row is switched off. Switch it on.",
                    setup.withHeader(off.get().name(), off.get().value()));
        } else if (typed.isPresent()) {
            inquiry.fix(
                    CODE,
                    lead + ", and the request spells it " + inquiry.quote(typed.get()) + ".",
                    setup.withoutHeader(typed.get())
                            .withHeader(name, Row.header(rows, typed.get()).orElseThrow()));
        } else if (variable.isPresent()) {
            inquiry.fix(
                    CODE,
                    lead + ". The variable " + inquiry.quoteVariable(variable.get()) + " fits it.",
                    setup.withHeader(name, Setup.reference(variable.get())));
        } else if (name.matches("(?i)(?:x-)?(?:idempotency-key|request-id|correlation-id)")) {
            inquiry.fix(
                    CODE,
                    lead + ". `{{$uuid}}` gives it a new value for each send.",
                    setup.withHeader(name, "{{$uuid}}"));
        } else {
            inquiry.remark(CODE, lead + ", which the request doesn't have.");
        }
    }
}
