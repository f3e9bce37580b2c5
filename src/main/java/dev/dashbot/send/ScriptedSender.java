package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.log.Log;
import dev.dashbot.script.Jump;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Scripts;
import dev.dashbot.workspace.Request;
import org.jspecify.annotations.Nullable;

/** A whole send: the pre-request script, the request, and the post-response script. Safe for many threads at once. */
public record ScriptedSender(Sender sender, Scripts scripts, Log log) {
    /** {@code jump} is null unless a script named the request to go on with. */
    public record Step(Sender.Result result, @Nullable Jump jump) {}

    /** Blocks until the send is over. Whatever goes wrong with a script is the exchange's error. */
    public Sender.Result send(Request request, VariableStore variables, Cancellation cancellation) {
        return send(request, variables, cancellation, StreamUpdate.Listener.NONE);
    }

    /** The listener hears of the request's own event stream, not of those that its scripts open. */
    Sender.Result send(
            Request request, VariableStore variables, Cancellation cancellation, StreamUpdate.Listener listener) {
        if (request.preRequestScript().isBlank() && request.postResponseScript().isBlank()) {
            return sender.send(request, variables.read(), cancellation, listener);
        }
        scripts.prepare();
        Session session = new Session(variables, new Scopes(variables.read()));
        return send(request, session, cancellation, listener).result();
    }

    /** One send of a run. */
    public Step send(Request request, Session session, Cancellation cancellation) {
        return send(request, session, cancellation, StreamUpdate.Listener.NONE);
    }

    private Step send(Request request, Session session, Cancellation cancellation, StreamUpdate.Listener listener) {
        ScriptSteps steps = new ScriptSteps(this, request, session, cancellation);
        Request edited = steps.runBefore();
        Sender.Result result = steps.sendUnlessFailed(edited, listener);
        steps.runAfter(edited, result);
        return new Step(steps.addTo(result), steps.jump());
    }

    /** The same sender, for sends that may do only what the restriction allows. */
    public ScriptedSender under(Restriction restriction) {
        return new ScriptedSender(sender.under(restriction), scripts, log);
    }
}
