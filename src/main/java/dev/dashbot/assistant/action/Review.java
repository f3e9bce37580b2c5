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
import dev.dashbot.secret.Placeholders;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Dry-applies one reply's proposals, and sorts them into offers and dropped ones. Each is tried alone and after those
 * before it, since the user may apply one or all. Not for several threads.
 */
public final class Review {
    /** An action as it is shown, and its plan as JSON. */
    public record Offer(Action action, String plan) {}

    private final Handlers handlers;
    private final Draft start;
    private final Auth inherited;
    private final Masker masker;
    private final List<Offer> offers = new ArrayList<>();
    private final List<Message.Dropped> dropped = new ArrayList<>();
    private Draft afterOffers;

    /** {@code inherited} is the auth that the selected request's folders give. */
    public Review(Handlers handlers, Draft start, Auth inherited, Masker masker) {
        this.inherited = inherited;
        this.handlers = handlers;
        this.start = start;
        this.masker = masker;
        this.afterOffers = start;
    }

    /** Considers a model's proposal, which is shown as written and gets its credentials back for applying. */
    public void considerFromModel(Proposal written, Placeholders placeholders) {
        Masker sparing = masker.sparing(written.text());
        consider(
                () -> withCredentials(written, placeholders),
                written.mapTexts(placeholders::hideNumbered),
                sparing,
                true);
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
                () -> new Proposal(action, Proposal.REQUEST, field, NullNode.instance, one, Map.of()),
                shown.mapTexts(text -> Texts.shorten(text, Preview.MAX_VALUE_LENGTH)),
                masker,
                false);
    }

    /** Offers a whole import, whose requests the user picks from {@code choices}. */
    public void offerImport(JsonNode choices, ImportPlan plan) {
        Proposal shown = new Proposal(ImportPlan.ACTION, Proposal.REQUEST, "", choices);
        offers.add(new Offer(action(shown, Map.of(), List.of()), Json.write(plan)));
    }

    public void drop(String reason) {
        dropped.add(new Message.Dropped(masker.mask(reason)));
    }

    public List<Offer> offers() {
        return List.copyOf(offers);
    }

    public List<Message.Dropped> dropped() {
        return List.copyOf(dropped);
    }

    private static Proposal withCredentials(Proposal written, Placeholders placeholders) {
        if (Texts.hasLeftOut(written.text())) {
            throw Problem.invalid("invalid_action", "It would replace a text that the model saw only a part of.");
        }
        return written.withCredentials(placeholders.usedIn(written.text()));
    }

    private void consider(Supplier<Proposal> source, Proposal shown, Masker newMasker, boolean isFromModel) {
        try {
            Proposal proposal = source.get();
            Plan.Step alone = new Plan.Step(start, handlers.apply(proposal, start));
            Plan.Step inTurn = new Plan.Step(afterOffers, handlers.apply(proposal, afterOffers));
            if (inTurn.changesNothing() && !proposal.action().equals(Handlers.OTHER)) {
                throw Problem.invalid("no_change", "It would change nothing.");
            }
            handlers.check(proposal, inTurn.after());
            Plan.Step previewed = alone.changesNothing() ? inTurn : alone;
            String caution = isFromModel
                    ? Stream.concat(
                                    Cautions.about(proposal, List.of(alone, inTurn), inherited).stream(),
                                    handlers.warnings(proposal).stream())
                            .map(masker::mask)
                            .collect(joining(" "))
                    : "";
            Action action = action(
                    shown,
                    caution.isEmpty() ? Map.of() : Map.of("warning", caution),
                    Preview.between(previewed.before(), previewed.after(), masker, newMasker));
            offers.add(new Offer(action, Json.write(Plan.of(proposal, List.of(alone, inTurn)))));
            afterOffers = inTurn.after();
        } catch (Problem problem) {
            drop((shown.action() + " " + Texts.shorten(shown.field(), 60)).strip() + ": " + problem.detail());
        }
    }

    private static Action action(Proposal shown, Map<String, String> meta, List<Action.Difference> preview) {
        return new Action(
                Ids.next(),
                shown.action(),
                shown.target(),
                shown.field(),
                shown.value(),
                meta,
                Action.Status.PROPOSED,
                preview,
                Action.Check.UNCHECKED,
                null);
    }
}
