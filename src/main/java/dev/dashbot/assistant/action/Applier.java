package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.log.Log;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.RequestTree;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies the actions that the user accepts, each call as one change that can be undone. */
public final class Applier {
    private final Store store;
    private final Handlers handlers;
    private final Log log;

    public Applier(Store store, Handlers handlers, Log log) {
        this.store = store;
        this.handlers = handlers;
        this.log = log;
    }

    /**
     * Applying an action again changes nothing, and gives the same answer.
     *
     * @param operations the keys that are picked from an import; null for all
     */
    public Outcome applyAction(String actionId, @Nullable List<String> operations) {
        return applyAndLog(tables -> List.of(tables.actions().get(actionId)), operations);
    }

    /** Applies all of a reply's edits that are not applied yet, or none. */
    public Outcome applyMessage(String messageId, @Nullable List<String> operations) {
        return applyAndLog(tables -> actionsOf(tables, messageId), operations);
    }

    /** A pasted command as it was saved, with what it had that a request can't carry. */
    public record Pasted(String changeId, List<String> requestIds, List<Warning> warnings) {}

    /** Reads a cURL command into a request as {@code apply_curl} does, or into a new one in the same folder. */
    public Pasted applyCurl(String requestId, String command, boolean asNew) {
        Proposal proposal =
                new Proposal("apply_curl", Proposal.REQUEST, asNew ? Proposal.TO_NEW : Proposal.TO_SELECTED, command);
        List<Warning> warnings =
                handlers.warnings(proposal).stream().map(Warning::new).toList();
        return store.writeUndoably(tables -> {
            Request selected = tables.requests().get(requestId);
            Draft start = new Draft(selected, tables.variables(), null);
            List<String> requestIds = save(tables, start, handlers.apply(proposal, start));
            if (asNew) {
                requestIds.forEach(id -> new RequestTree(tables).place(id, null, selected.folder()));
            } else if (requestIds.isEmpty()) {
                // A change that touches nothing isn't logged, and its id could not be undone.
                return new Pasted(
                        tables.changeId(),
                        List.of(tables.requests().update(selected).id()),
                        warnings);
            }
            return new Pasted(tables.changeId(), requestIds, warnings);
        });
    }

    /** The actions that applying a whole reply is about. */
    public static List<ActionTable.Stored> actionsOf(Tables tables, String messageId) {
        if (!tables.messages().exists(messageId)) {
            throw Problem.notFound("message", messageId);
        }
        return withoutAlternatives(tables.actions().ofMessage(messageId));
    }

    private Outcome applyAndLog(Function<Tables, List<ActionTable.Stored>> choose, @Nullable List<String> operations) {
        Applied applied = store.writeUndoably(tables -> {
            List<ActionTable.Stored> actions = choose.apply(tables);
            Outcome outcome = apply(tables, actions, operations);
            return Applied.of(tables, actions, outcome);
        });
        applied.logEntry().ifPresent(log::add);
        return applied.outcome();
    }

    /** A whole import comes first in its reply, and stands in for the reply's other actions. */
    private Outcome apply(Tables tables, List<ActionTable.Stored> actions, @Nullable List<String> operations) {
        if (!actions.isEmpty() && actions.get(0).action().action().equals(ImportPlan.ACTION)) {
            return ImportPlan.of(actions.get(0)).apply(tables, actions.get(0), operations);
        }
        List<ActionTable.Stored> edits = actions.stream()
                .filter(stored -> handlers.isEdit(stored.action().action()))
                .toList();
        if (edits.isEmpty()) {
            throw Problem.invalid(
                    "nothing_to_apply", "There is no edit here to apply. Ask for the change that you want.");
        }
        List<ActionTable.Stored> due = edits.stream()
                .filter(stored -> stored.action().status() != Action.Status.APPLIED)
                .toList();
        if (due.isEmpty()) {
            return tables.outcomeOf(
                    requireNonNull(edits.get(edits.size() - 1).action().changeId()));
        }
        Draft start = load(tables, due.get(0));
        Draft draft = start;
        for (ActionTable.Stored stored : due) {
            Plan plan = stored.plan(Plan.class);
            Draft next = handlers.apply(plan.proposal(), draft);
            plan.checkAgainst(new Plan.Step(draft, next));
            tables.actions().markApplied(stored);
            draft = next;
        }
        return new Outcome(tables.changeId(), save(tables, start, draft));
    }

    /** "Create new" beside "apply to selected" for the same request is a choice, not a second edit. */
    private static List<ActionTable.Stored> withoutAlternatives(List<ActionTable.Stored> actions) {
        Set<JsonNode> toSelected = actions.stream()
                .map(ActionTable.Stored::action)
                .filter(action -> action.field().equals(Proposal.TO_SELECTED))
                .map(Action::value)
                .collect(toSet());
        return actions.stream()
                .filter(stored -> !(stored.action().field().equals(Proposal.TO_NEW)
                        && toSelected.contains(stored.action().value())))
                .toList();
    }

    private static Draft load(Tables tables, ActionTable.Stored first) {
        String threadId = first.threadId();
        Optional<Spec> spec = Optional.ofNullable(
                        first.plan(Plan.class).proposal().imported())
                .map(Imported::spec)
                .flatMap(described -> tables.specs().find(described.id()));
        Request selected = threadId.equals(Message.GLOBAL_THREAD)
                ? null
                : tables.requests()
                        .find(threadId)
                        .orElseThrow(() -> Problem.conflict(
                                "stale_action",
                                "Nothing was applied, because the request has been deleted. Undo that first."));
        return new Draft(selected, tables.variables(), spec.orElse(null));
    }

    private static List<String> save(Tables tables, Draft start, Draft draft) {
        List<String> requestIds = new ArrayList<>();
        if (!Objects.equals(draft.selected(), start.selected())) {
            requestIds.add(tables.requests().update(draft.request()).id());
        }
        draft.created()
                .forEach(request ->
                        requestIds.add(tables.requests().create(request).id()));
        draft.variables().environments().stream()
                .filter(environment -> !start.variables().environments().contains(environment))
                .forEach(tables.environments()::update);
        if (draft.spec() != null && !draft.spec().equals(start.spec())) {
            tables.specs().put(draft.spec());
        }
        return requestIds;
    }
}
