package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.log.Log;
import dev.dashbot.script.Scripts;
import dev.dashbot.workspace.Request;

/** A whole send: the pre-request script, the request, and the post-response script. Safe for many threads at once. */
public record ScriptedSender(Sender sender, Scripts scripts, Log log) {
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
        ScriptSteps steps = new ScriptSteps(this, request, variables, cancellation);
        Request edited = steps.runBefore();
        Sender.Result result = steps.sendUnlessFailed(edited, listener);
        steps.runAfter(edited, result);
        return steps.addTo(result);
    }

    /** The same sender, for sends that may do only what the restriction allows. */
    public ScriptedSender under(Restriction restriction) {
        return new ScriptedSender(sender.under(restriction), scripts, log);
    }
}
