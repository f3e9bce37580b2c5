package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A header's name is a slip away from one that the failure is about. */
final class MisspeltHeader implements Rule {
    private static final Set<String> FOR_AUTHORIZATION =
            Set.of("auth", "authentication", "authorize", "authenticate", "bearer");

    /** Names in their own right, however near to another. */
    private static final Set<String> REAL = Set.of("api-key", "apikey", "api_key", "x-app-key", "if-none-match");

    @Override
    public void examine(Inquiry inquiry) {
        List<String> wanted = wanted(inquiry.reaction());
        for (Row row : inquiry.request().headers()) {
            Setup setup = inquiry.setup();
            meant(row.name(), wanted)
                    .filter(name -> row.enabled() && setup.header(name).isEmpty())
                    .filter(name ->
                            !(name.equals(Setup.AUTHORIZATION) && setup.auth().usesAuthorization()))
                    .filter(name -> !inquiry.reaction().sentHeader(name).equals(Optional.of(setup.fill(row.value()))))
                    .ifPresent(name -> report(
                            inquiry,
                            row.name(),
                            name,
                            setup.withoutHeader(row.name()).withHeader(name, row.value())));
        }
        if (inquiry.setup().auth() instanceof Auth.ApiKey key && key.in() == Auth.Place.HEADER) {
            meant(key.name(), wanted)
                    .ifPresent(name -> report(
                            inquiry,
                            key.name(),
                            name,
                            inquiry.setup().withAuth(new Auth.ApiKey(name, key.value(), key.in()))));
        }
    }

    private static void report(Inquiry inquiry, String typed, String name, Setup mended) {
        inquiry.fix(
                "header_misspelt",
                "The header %s should be `%s`. The API ignores a name that it doesn't know."
                        .formatted(inquiry.quote(typed), name),
                mended);
    }

    private static Optional<String> meant(String typed, List<String> wanted) {
        String lower = typed.toLowerCase(Locale.ROOT);
        if (REAL.contains(lower) || wanted.stream().anyMatch(typed::equalsIgnoreCase)) {
            return Optional.empty();
        }
        return FOR_AUTHORIZATION.contains(lower)
                ? Optional.of(Setup.AUTHORIZATION).filter(wanted::contains)
                : NearMiss.of(typed, wanted);
    }

    private static List<String> wanted(Reaction reaction) {
        List<String> names = new ArrayList<>();
        if (reaction.refusesCredentials()) {
            names.addAll(List.of(Setup.AUTHORIZATION, "X-API-Key", "X-Auth-Token", "Cookie"));
        }
        if (reaction.refusesInput() || reaction.is(406, 415)) {
            names.addAll(List.of(Setup.CONTENT_TYPE, "Accept", "Idempotency-Key"));
        }
        if (reaction.is(412, 428)) {
            names.add("If-Match");
        }
        return names;
    }
}
