package dev.dashbot.mcp;

import dev.dashbot.assistant.trial.Methods;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.send.Restriction;
import dev.dashbot.workspace.Request;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds one send to the methods that only read, as it really goes out. Calls for an OAuth 2 token stay allowed. */
final class MethodGuard implements Restriction {
    private volatile @Nullable String refusal;

    /** Refuses what is plain before any script runs, so that it leaves no trace in the history. */
    void checkSaved(Request request) {
        if (!request.method().contains("{{") && !Methods.isSafe(request.method())) {
            throw refuse(request.method());
        }
    }

    @Override
    public void checkRequest(Outgoing request) {
        Optional<String> method = Methods.unsafeIn(request);
        if (method.isPresent()) {
            throw refuse(method.get());
        }
    }

    /** Stays, even if a script has caught the error. */
    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    private Problem refuse(String method) {
        // An override may come from a secret variable, so only a known method is quoted.
        String named = method.matches("POST|PUT|PATCH|DELETE") ? method : "A method that may change data";
        String message =
                "%s was not sent: an agent may send only GET, HEAD and OPTIONS. The user can allow more by starting \"dashbot mcp\" with %s, or send it from the app."
                        .formatted(named, AgentServer.UNSAFE_FLAG);
        refusal = message;
        return Problem.conflict(REFUSED, message);
    }
}
