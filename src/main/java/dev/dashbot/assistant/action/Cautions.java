package dev.dashbot.assistant.action;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.Optional;

/** What the user should know before applying an action, beyond its diff. */
final class Cautions {
    private Cautions() {}

    static Optional<String> about(Plan.Step step) {
        Request before = step.before().selected();
        if (before == null) {
            return Optional.empty();
        }
        Request after = step.after().request();
        if (!after.auth().equals(before.auth())
                && usesAuthorization(after.auth())
                && Row.header(after.headers(), "Authorization").isPresent()) {
            return Optional.of(
                    "The request's Authorization header is sent instead of this auth. Remove that header too.");
        }
        Optional<String> oldOrigin = origin(before, step.before().variables());
        return origin(after, step.after().variables())
                .filter(origin -> oldOrigin.isPresent() && !oldOrigin.get().equals(origin))
                .map(origin -> "This sends the request, and any credentials in it, to another server: " + origin + ".");
    }

    private static boolean usesAuthorization(Auth auth) {
        return !(auth instanceof Auth.None) && !(auth instanceof Auth.ApiKey);
    }

    private static Optional<String> origin(Request request, Variables variables) {
        return Target.tryParse(new Filler(variables).fillIfPossible(request.url()))
                .map(Target::origin);
    }
}
