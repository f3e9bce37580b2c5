package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.assistant.paste.Pastes;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importers;
import dev.dashbot.imports.Source;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Puts what a coding agent proposes into a thread, where it waits for the user. Safe for many threads at once. */
public final class AgentInbox {
    /** What an agent may know of its proposal. With no action left, nothing was saved. */
    public record Receipt(List<Action> actions, List<String> dropped) {}

    private static final Action.Check NOT_RUN =
            Action.Check.unchecked("An agent wrote this test, and nothing has run it. Read it before you add it.");

    private final Store store;
    private final Importers importers;
    private final Handlers handlers;

    AgentInbox(Store store, Importers importers, Handlers handlers) {
        this.store = store;
        this.importers = importers;
        this.handlers = handlers;
    }

    /** Saves nothing. Throws a {@link Problem} if the source is broken, or in no known format. */
    public Imported read(Source source) {
        return importers.read(source);
    }

    /** Offers an import in the global thread, as a paste is offered, with a warning of what it would get at. */
    public Message.Reply offerImport(String agent, Imported imported, Situation global, Secrets secrets) {
        Paste.teach(imported, secrets);
        Masker masker = secrets.masker();
        Spec known = Optional.ofNullable(imported.spec())
                .flatMap(spec -> store.read(tables -> tables.specs().find(spec.id())))
                .orElse(null);
        Draft draft = new Draft(null, global.variables(), known);
        Review review = review(draft, Auth.none(), masker);
        Pastes.Offered offered = new Pastes(store).offer(imported, draft, masker, review);
        String reach = store.read(tables -> ImportReach.describe(imported, tables));
        String warning = masker.mask(reach);
        review.amend(action -> action.withMeta("warning", warning));
        return new Replies(store)
                .saveFromAgent(agent, Message.GLOBAL_THREAD, offered.explanation(), review, offered.attachments());
    }

    /**
     * Checks the envelope's actions twice: on the real request for the user, and on a masked one for the agent. So no
     * preview, warning or refusal that the agent gets was computed from a credential.
     *
     * @param fixes built-in edits that go first
     * @param masked the situation's request and variables as the agent sees them
     */
    public Receipt propose(
            String agent,
            Reading.Envelope envelope,
            List<Proposal> fixes,
            Situation situation,
            Draft masked,
            Secrets secrets) {
        Masker masker = secrets.masker();
        Review real =
                review(new Draft(situation.request(), situation.variables(), null), situation.inherited(), masker);
        Review blind = review(masked, masker.mask(situation.inherited()), masker);
        fixes.forEach(fix -> real.consider(Suggestion.builtIn(fix)));
        List<Action> offeredFixes = actions(real).stream()
                .map(fix -> fix.with(fix.value(), Map.of("source", "builtin")))
                .toList();
        envelope.rejected().forEach(blind::drop);
        for (Proposal proposal : envelope.proposals()) {
            Suggestion suggestion = new Suggestion(proposal, secrets.placeholders());
            if (blind.consider(suggestion)) {
                real.consider(suggestion);
            }
        }
        List<Action> actions =
                Stream.concat(offeredFixes.stream(), actions(blind).stream()).toList();
        List<String> dropped =
                blind.dropped().stream().map(Message.Dropped::reason).toList();
        if (actions.isEmpty()) {
            return new Receipt(actions, dropped);
        }
        real.amend(action ->
                action.action().equals("add_test") && !action.check().status().equals(Action.Check.FAILED)
                        ? action.withCheck(NOT_RUN)
                        : action);
        // Unlike Dashbot's model, an agent may have a real credential from elsewhere.
        UnaryOperator<String> mask = masker::maskKnown;
        real.amend(action -> action.with(Json.mapTexts(action.value(), mask), action.meta()));
        new Replies(store)
                .saveFromAgent(agent, situation.threadId(), mask.apply(envelope.explanation()), real, List.of());
        return new Receipt(actions, dropped);
    }

    /** It gets no response, so that it runs no test: even the time that one takes could spell a credential. */
    private Review review(Draft draft, Auth inherited, Masker masker) {
        return new Review(handlers, draft, inherited, Optional.empty(), masker);
    }

    private static List<Action> actions(Review review) {
        return review.offers().stream().map(Review.Offer::action).toList();
    }
}
