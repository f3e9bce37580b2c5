package dev.dashbot.script;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Problem;
import dev.dashbot.http.CookieJar;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A script with all that it can reach.
 *
 * @param response null before the send
 * @param variables changed in place as the script sets them
 * @param run null in a single send
 */
public record Script(
        String source,
        Request request,
        @Nullable Received response,
        Scopes variables,
        Network network,
        Consumer<Line> console,
        @Nullable Run run) {
    public Script(
            String source,
            Request request,
            @Nullable Received response,
            Scopes variables,
            Network network,
            Consumer<Line> console) {
        this(source, request, response, variables, network, console, null);
    }

    /** The run that a script is part of. {@code iteration} counts from 0. */
    public record Run(
            int iteration, int iterationCount, @JsonIgnore CookieJar cookies) {}

    /** One call of the console, not masked. */
    public record Line(LogEntry.Level level, String message, String detail) {}

    /** Where {@code pm.sendRequest} goes. */
    public interface Network {
        /** For a run that must have no effect. */
        Network NONE = (request, ended) -> {
            throw Problem.invalid("not_sent", "pm.sendRequest sends nothing while a script is being checked.");
        };

        /** Blocks. Throws a {@link Problem} if no whole response comes. */
        Received send(Request request, Cancellation ended);
    }
}
