package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import java.util.Locale;
import java.util.Set;

/** {@code update_method}. */
final class UpdateMethod implements Handler {
    private static final Set<String> COMMON =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY");

    /** Any other word counts as a method only in capitals, as PROPFIND does and "change" doesn't. */
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        String given = proposal.text().strip();
        String method = given.toUpperCase(Locale.ROOT);
        if (!COMMON.contains(method) && !given.matches("[A-Z][A-Z_-]+")) {
            throw Problem.invalid("invalid_action", "\"" + Texts.shorten(given, 40) + "\" is not an HTTP method.");
        }
        return draft.with(draft.request().toBuilder().method(method));
    }
}
