package dev.dashbot.assistant.trial;

import dev.dashbot.assistant.action.Applier;
import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.action.Plan;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.context.Situations;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Problem;
import dev.dashbot.diagnose.Health;
import dev.dashbot.send.Restriction;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Optional;

/** Tries offered edits when the user asks, and keeps the result on their cards. */
public record TryService(Store store, Situations situations, Handlers handlers, Trials trials) {
    public record Result(Exchange exchange, Action.Check check) {}

    /** Blocks. Unless confirmed, a trial that needs consent is a {@link Problem}. */
    public Result tryAction(String actionId, boolean isConfirmed) {
        return run(store.read(tables -> List.of(tables.actions().get(actionId))), isConfirmed);
    }

    /** Tries all of a reply's edits together. */
    public Result tryMessage(String messageId, boolean isConfirmed) {
        return run(store.read(tables -> Applier.actionsOf(tables, messageId)), isConfirmed);
    }

    private Result run(List<ActionTable.Stored> actions, boolean isConfirmed) {
        List<ActionTable.Stored> edits = actions.stream()
                .filter(stored -> handlers.isEdit(stored.action().action()))
                .toList();
        if (edits.isEmpty()) {
            throw nothingToTry();
        }
        Situation situation = situations.of(edits.get(0).threadId());
        Draft draft = new Draft(situation.request(), situation.variables(), null);
        for (ActionTable.Stored stored : edits) {
            draft = handlers.apply(stored.plan(Plan.class).proposal(), draft);
        }
        boolean isNew = edits.size() == 1 && !draft.created().isEmpty();
        Request copy = Optional.ofNullable(isNew ? draft.created().get(0) : draft.selected())
                .orElseThrow(TryService::nothingToTry);
        Trial trial = trials.run(
                situation, copy, draft.variables(), isConfirmed ? Consent.FULL : Consent.NONE, new Cancellation());
        if (trial instanceof Trial.Withheld withheld) {
            throw Problem.conflict(
                    Restriction.REFUSED,
                    "This needs your confirmation, since %s."
                            .formatted(situation.secrets().masker().mask(withheld.reason())));
        }
        Trial.Sent sent = (Trial.Sent) trial;
        Optional<Health> before = situation.lastSend().filter(send -> !isNew).map(send -> new Health(send.exchange()));
        Action.Check check = Checks.of(before, sent.health(), edits.size());
        return store.write(tables -> {
            // A test's check says what it can catch, which one more send doesn't tell.
            edits.stream()
                    .filter(stored -> !stored.action().action().equals("add_test"))
                    .forEach(stored -> tables.actions().setCheck(stored, check));
            return new Result(sent.send().exchange(), check);
        });
    }

    private static Problem nothingToTry() {
        return Problem.invalid(
                "nothing_to_try",
                "There is no edit of a request here to try. Ask in a request's thread for the change that you want.");
    }
}
