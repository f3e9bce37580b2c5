package dev.dashbot.diagnose.credential;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Auth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The token is good, and lacks a scope. OAuth 2 auth can ask for it; any other token has to be issued anew. */
final class MissingScope implements Rule {
    private static final Pattern LACKS =
            Pattern.compile("(?i)(?:insufficient|missing|required|requires|lacks?)[ _\\w]{0,20}scope");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        Challenge challenge = Challenge.of(inquiry);
        List<String> granted = Stream.concat(
                        Claims.refusedIn(inquiry).stream().flatMap(claims -> claims.scopes().stream()),
                        words(reaction.header("X-OAuth-Scopes").orElse("")).stream())
                .toList();
        List<String> needed = words(challenge
                .parameter("scope")
                .or(() -> reaction.header("X-Accepted-OAuth-Scopes"))
                .orElseGet(() -> Stream.of("needed", "required_scope", "scope")
                        .map(name -> reaction.json().path(name).asText())
                        .collect(joining(" "))));
        boolean saysSo = challenge.header().contains("insufficient_scope") || reaction.says(LACKS);
        boolean shows =
                reaction.is(403) && !needed.isEmpty() && !granted.isEmpty() && Collections.disjoint(needed, granted);
        if (!(reaction.is(401, 403) || reaction.hidesError()) || !(saysSo || shows)) {
            return;
        }
        List<String> missing =
                needed.stream().filter(scope -> !granted.contains(scope)).toList();
        String message = "The token lacks %s%s. Get one that has it."
                .formatted(
                        missing.isEmpty()
                                ? "a scope that this call needs"
                                : "the scope " + Texts.some(missing, 5, inquiry::quote),
                        granted.isEmpty() ? "" : "; it has " + Texts.some(granted, 8, inquiry::quote));
        inquiry.fix("scope_missing", message, askingFor(missing, inquiry.setup()));
    }

    private static Optional<Setup> askingFor(List<String> missing, Setup setup) {
        if (!(setup.auth() instanceof Auth.OAuth2 oauth)) {
            return Optional.empty();
        }
        List<String> asked = words(setup.fill(oauth.scope()));
        String more = missing.stream()
                .filter(scope -> !asked.contains(scope) && !scope.contains("{{"))
                .collect(joining(" "));
        return more.isEmpty()
                ? Optional.empty()
                : Optional.of(Slots.auth("scope").with(setup, (oauth.scope() + " " + more).strip()));
    }

    private static List<String> words(String scopes) {
        return Stream.of(scopes.split("[ ,]+", -1))
                .filter(scope -> !scope.isEmpty())
                .toList();
    }
}
