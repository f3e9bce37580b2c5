package dev.dashbot.assistant.trial;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Cancellation;
import dev.dashbot.send.ScriptedSender;
import dev.dashbot.send.SendRecord;
import dev.dashbot.send.Sender;
import dev.dashbot.send.VariableStore;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;

/** Sends copies. Safe for many threads at once. */
public record Trials(ScriptedSender sender, BodyMemory memory) {
    /** Blocks. {@code copy} and {@code variables} are an edit of what the situation has. */
    public Trial run(
            Situation situation, Request copy, Variables variables, Consent consent, Cancellation cancellation) {
        Leash leash = new Leash(consent, situation);
        Request effective = copy.withEffectiveAuth(situation.inherited());
        Sender.Result result =
                memory.lend(() -> sender.under(leash).send(effective, VariableStore.inMemory(variables), cancellation));
        cancellation.throwIfCancelled();
        return leash.refusal()
                .<Trial>map(refusal -> refusal)
                .orElseGet(
                        () -> new Trial.Sent(new SendRecord(copy, result.exchange(), result::body), result.echoes()));
    }
}
