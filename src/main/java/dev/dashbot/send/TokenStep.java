package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One send's use of OAuth 2: it waits for a token before the request, and reports a rejection after it. */
final class TokenStep {
    private static final int UNAUTHORIZED = 401;

    private final TokenSource source;
    private final Restriction restriction;
    private final Deadline deadline;
    private final Trace trace;
    private final Recorder recorder;
    private TokenSource.@Nullable Access access;

    TokenStep(TokenSource source, Restriction restriction, Deadline deadline, Trace trace, Recorder recorder) {
        this.source = source;
        this.restriction = restriction;
        this.deadline = deadline;
        this.trace = trace;
        this.recorder = recorder;
    }

    /** OAuth 2 becomes a bearer token, and any other auth stays as it is. */
    Auth resolve(Auth auth, Outgoing request, boolean verifyTls) throws SendFailure {
        if (!(auth instanceof Auth.OAuth2 oauth2)) {
            return auth;
        } else if (request.header("Authorization").isPresent()) {
            trace.warn("The request has its own Authorization header, so no OAuth 2 token was used.");
            return Auth.none();
        }
        if (!source.hasFreshToken(oauth2)) {
            restriction.checkTokenCall();
        }
        Cancellation ended = new Cancellation();
        deadline.onEnd(ended::cancel);
        try {
            access = source.access(oauth2, verifyTls, ended);
        } catch (CancellationException over) {
            throw deadline.failure("waiting for an OAuth 2 token").orElseThrow(() -> over);
        }
        recorder.learn(access.secrets());
        recorder.step("Using an OAuth 2 token");
        access.warnings().forEach(trace::warn);
        return new Auth.Bearer(access.token());
    }

    /** Never sends again: the API may have acted on the request, and the user should see its answer. */
    void review(Target first, Incoming response) {
        if (access == null || response.status() != UNAUTHORIZED || hasLeft(first)) {
            return;
        }
        boolean lacksScope = response.headers().stream()
                .anyMatch(header ->
                        header.isHeader("WWW-Authenticate") && header.value().contains("insufficient_scope"));
        trace.warn(
                lacksScope
                        ? "The API says that the OAuth 2 token lacks a scope. Add it in the Auth tab."
                        : access.onRejected().get());
    }

    /** Another origin never saw the token, so its 401 says nothing about it. */
    private boolean hasLeft(Target first) {
        return trace.redirects().stream()
                .anyMatch(redirect -> !Target.parse(redirect.url()).origin().equals(first.origin()));
    }
}
