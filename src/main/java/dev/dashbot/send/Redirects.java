package dev.dashbot.send;

import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Row;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Follows redirects as browsers do, and leaves credentials behind when the origin changes. */
final class Redirects {
    /** As in the Fetch standard. */
    static final int MAX = 20;

    private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

    private Redirects() {}

    static boolean isRedirect(Incoming response) {
        return STATUSES.contains(response.status())
                && Row.header(response.headers(), "Location").isPresent();
    }

    /** Where the redirect leads, unless that is no http or https URL. */
    static Optional<Target> location(Target from, Incoming response) {
        return Row.header(response.headers(), "Location").flatMap(from::tryResolve);
    }

    static Outgoing follow(Outgoing request, int status, Target to) {
        String method = request.method();
        boolean becomesGet = status == 303 ? !method.equals("HEAD") : status <= 302 && method.equals("POST");
        if (!becomesGet) {
            return request.withTarget(to);
        }
        return new Outgoing("GET", to, request.headers(), null)
                .withoutHeaders(header -> header.name().toLowerCase(Locale.ROOT).startsWith("content-")
                        || header.isHeader("Transfer-Encoding"));
    }

    /** Removes the headers that were meant for the first origin alone: its Host, and any that holds a credential. */
    static Outgoing withoutCredentials(Outgoing request, Masker masker) {
        return request.withoutHeaders(header -> header.isHeader("Host")
                || header.isHeader("Cookie")
                || CredentialNames.isCredential(header.name())
                || !masker.maskValue(header.name(), header.value()).equals(header.value()));
    }
}
