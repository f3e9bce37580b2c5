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
        if (isAuthOverridden(after)
                && (!isAuthOverridden(before) || !after.auth().equals(before.auth()))) {
            return Optional.of(
                    "With this, the request has both auth and an Authorization header, and only the header is sent.");
        }
        Optional<String> oldOrigin = origin(before, step.before().variables());
        return origin(after, step.after().variables())
                .filter(origin -> oldOrigin.isPresent() && !oldOrigin.get().equals(origin))
                .map(origin -> "This sends the request, and any credentials in it, to another server: " + origin + ".");
    }

    private static boolean isAuthOverridden(Request request) {
        boolean usesHeader = !(request.auth() instanceof Auth.None) && !(request.auth() instanceof Auth.ApiKey);
        return usesHeader && Row.header(request.headers(), "Authorization").isPresent();
    }

    private static Optional<String> origin(Request request, Variables variables) {
        return Target.tryParse(new Filler(variables).fillIfPossible(request.url()))
                .map(Target::origin);
    }
}
