package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** {@code update_url}. */
final class UpdateUrl implements Handler {
    private static final Pattern NAMES_A_HOST = Pattern.compile("(?i)https?://|localhost\\b|[^/?#\\s]*[.:]");

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        String url = proposal.text().strip();
        check(url, draft.variables());
        Request request = draft.request();
        // A model that writes a row into the URL doesn't mean it to be sent twice.
        Predicate<Row> isMoved = row -> row.enabled()
                && ParameterEdits.inUrl(url, row.name()).size()
                        > ParameterEdits.inUrl(request.url(), row.name()).size();
        return draft.with(request.toBuilder().url(url).params(Rows.without(request.params(), isMoved)));
    }

    /** A host that waits for a variable passes, since the same reply may set it. */
    private static void check(String url, Variables variables) {
        String filled = new Filler(variables).fill(url);
        if (url.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid("invalid_action", "The URL holds a line break or a control character.");
        } else if (Target.hostAndPort(filled).contains("{{")) {
            return;
        } else if (!NAMES_A_HOST.matcher(filled).lookingAt()) {
            throw Problem.invalid("invalid_action", "It is not a whole URL with a host.");
        }
        Target.parse(filled);
    }
}
