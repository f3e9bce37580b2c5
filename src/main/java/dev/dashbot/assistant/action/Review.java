package dev.dashbot.assistant.action;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Dry-applies one reply's proposals, and sorts them into offers and dropped ones. Each is tried alone and after those
 * before it, since the user may apply one or all. Not for several threads.
 */
public final class Review {
    /** An action as it is shown, and its plan as JSON. */
    public record Offer(Action action, String plan) {}

    /** A failed test's message can hold a whole body. */
    private static final int MAX_REASON_LENGTH = 1000;

    private static final Action.Check CODE_FROM_MODEL =
            Action.Check.unchecked("A model wrote this code, and nothing has run it. Read it before you do.");

    private final Handlers handlers;
    private final Draft start;
    private final Auth inherited;
    private final Optional<SendRecord> lastSend;
    private final Masker masker;
    private final List<Offer> offers = new ArrayList<>();
    private final List<Message.Dropped> dropped = new ArrayList<>();

    /** What each built-in offer does, for telling when a model repeats one. */
    private final Set<Object> builtInEffects = new HashSet<>();

    private final Budget budget = new Budget();
    private final CaseList cases;
    private Draft afterOffers;

    /** {@code inherited} is the auth that the selected request's folders give. */
    public Review(Handlers handlers, Draft start, Auth inherited, Optional<SendRecord> lastSend, Masker masker) {
        this.inherited = inherited;
        this.handlers = handlers;
        this.start = start;
        this.lastSend = lastSend;
        this.masker = masker;
        this.cases = new CaseList(handlers, start);
        this.afterOffers = start;
    }

    /** A review with the same start, and nothing considered yet. */
    public Review fresh() {
        return new Review(handlers, start, inherited, lastSend, masker);
    }

    /** Whether it is offered. A model's repetition of a built-in offer is left out without a word. */
    public boolean consider(Suggestion suggestion) {
        if (suggestion.proposal().action().equals(CaseList.ACTION)) {
            return considerCases(suggestion);
        }
        Proposal shown = suggestion.shown(masker);
        if (!suggestion.isFromModel()) {
            shown = shown.withMeta("source", "builtin");
        }
        Masker newMasker =
                suggestion.isFromModel() ? masker.sparing(suggestion.proposal().text()) : masker;
        return consider(suggestion::restored, shown, newMasker, suggestion.isFromModel());
    }

    /** Considers an import's one request, for the selected request or as a new one. */
    public void considerImported(String field, Imported one) {
        String action = one.spec() == null ? "apply_curl" : "apply_openapi";
        Proposal shown = new Proposal(
                action,
                Proposal.REQUEST,
                field,
                Json.tree(masker.mask(one.requests().get(0))));
        consider(
                () -> new Proposal(action, Proposal.REQUEST, field, NullNode.instance, Map.of(), one, Map.of()),
                shown.mapTexts(text -> Texts.shorten(text, Preview.MAX_VALUE_LENGTH)),
                masker,
                false);
    }

    /** Offers a whole import, whose requests the user picks from {@code choices}. */
    public void offerImport(JsonNode choices, ImportPlan plan) {
        Proposal shown = new Proposal(ImportPlan.ACTION, Proposal.REQUEST, "", choices);
        offers.add(new Offer(action(shown, List.of(), Action.Check.UNCHECKED), Json.write(plan)));
    }

    public void drop(String reason) {
        dropped.add(new Message.Dropped(brief(reason)));
    }

    /** Changes what is shown of each offer so far. */
    public void amend(UnaryOperator<Action> change) {
        offers.replaceAll(offer -> new Offer(change.apply(offer.action()), offer.plan()));
    }

    /** The draft with every offer applied. */
    public Draft result() {
        return afterOffers;
    }

    public List<Offer> offers() {
        return List.copyOf(offers);
    }

    public List<Message.Dropped> dropped() {
        return List.copyOf(dropped);
    }

    /** All of a reply's cases are one offer. */
    private boolean considerCases(Suggestion suggestion) {
        if (!cases.add(suggestion, this::drop)) {
            return false;
        }
        offers.removeIf(offer -> offer.action().action().equals(CaseList.ACTION));
        offers.add(new Offer(action(cases.shown(inherited, masker), List.of(), Action.Check.UNCHECKED), cases.plan()));
        return true;
    }

    private boolean consider(Supplier<Proposal> source, Proposal shown, Masker newMasker, boolean isFromModel) {
        try {
            Proposal proposal = source.get();
            boolean isEdit = handlers.isEdit(proposal.action());
            Plan.Step alone = new Plan.Step(start, handlers.apply(proposal, start));
            Plan.Step inTurn = new Plan.Step(afterOffers, handlers.apply(proposal, afterOffers));
            Object effect = isEdit ? alone.effect() : List.of(proposal.action(), proposal.value());
            if (isFromModel && builtInEffects.contains(effect)) {
                return false;
            } else if (isEdit && inTurn.changesNothing()) {
                throw Problem.invalid("no_change", "It would change nothing.");
            }
            Action.Check check = isFromModel && proposal.action().equals("code")
                    ? CODE_FROM_MODEL
                    : handlers.check(proposal, inTurn.after(), lastSend, budget);
            Plan.Step previewed = alone.changesNothing() ? inTurn : alone;
            String caution = caution(proposal, List.of(alone, inTurn), isFromModel);
            Action action = action(
                    caution.isEmpty() ? shown : shown.withMeta("warning", caution),
                    Preview.between(previewed.before(), previewed.after(), masker, newMasker),
                    new Action.Check(check.status(), brief(check.detail())));
            offers.add(new Offer(action, Json.write(Plan.of(proposal, List.of(alone, inTurn)))));
            afterOffers = inTurn.after();
            if (!isFromModel) {
                builtInEffects.add(effect);
            }
            return true;
        } catch (Problem problem) {
            drop((shown.action() + " " + Texts.shorten(shown.field(), 60)).strip() + ": " + problem.detail());
            return false;
        }
    }

    /** A built-in fix can follow what the API says too, as in a redirect. An import is the user's own text. */
    private String caution(Proposal proposal, List<Plan.Step> steps, boolean isFromModel) {
        if (proposal.imported() != null) {
            return "";
        }
        return Stream.concat(
                        Cautions.about(proposal, steps, inherited, isFromModel).stream(),
                        isFromModel ? handlers.warnings(proposal).stream() : Stream.empty())
                .map(masker::mask)
                .collect(joining(" "));
    }

    private String brief(String text) {
        return Texts.shorten(masker.mask(text), MAX_REASON_LENGTH);
    }

    private static Action action(Proposal shown, List<Action.Difference> preview, Action.Check check) {
        return new Action(
                Ids.next(),
                shown.action(),
                shown.target(),
                shown.field(),
                shown.value(),
                shown.meta(),
                Action.Status.PROPOSED,
                preview,
                check,
                null);
    }
}
