package dev.dashbot.assistant;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.assistant.context.Facts;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.task.Briefing;
import dev.dashbot.assistant.trial.Attempt;
import dev.dashbot.assistant.trial.Checks;
import dev.dashbot.assistant.trial.Consent;
import dev.dashbot.assistant.trial.EditWording;
import dev.dashbot.assistant.trial.FixReport;
import dev.dashbot.assistant.trial.Trial;
import dev.dashbot.assistant.trial.Trials;
import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.Health;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Mends a request in rounds: propose, try on a copy, and look at the answer. The rules go first in each round, and the
 * model when they have nothing new. Runs once, on one thread.
 */
final class Fixer {
    private static final int MAX_ROUNDS = 3;

    /** The edits that a round adds, and the copy that they give after the kept ones. */
    private record Round(List<Suggestion> edits, Draft copy) {}

    private final List<Attempt> attempts = new ArrayList<>();
    private final List<Suggestion> kept = new ArrayList<>();
    private final Set<Draft> tried = new HashSet<>();
    private final List<Message.Finding> causes = new ArrayList<>();
    private final List<Consultation.Advice> advices = new ArrayList<>();
    private final Trials trials;
    private final Turn turn;
    private final Consultation consultation;
    private final Function<Briefing, Answer> advise;
    private final Masker masker;

    /** The request with the kept edits, and its latest answer. It is made anew after each send, which may show credentials. */
    private Briefing current;

    /** {@code advise} gives the answer that tries nothing. */
    Fixer(Trials trials, Turn turn, Consultation consultation, Function<Briefing, Answer> advise) {
        this.trials = trials;
        this.turn = turn;
        this.consultation = consultation;
        this.advise = advise;
        this.masker = turn.secrets().masker();
        this.current = turn.briefing(turn.situation());
    }

    Answer run() {
        sendIfOutdated();
        Optional<Health> first = current.situation().lastSend().map(send -> new Health(send.exchange()));
        if (first.isEmpty() || first.get().isSound()) {
            return advise.apply(current);
        }
        tried.add(turn.review().result());
        while (attempts.size() < MAX_ROUNDS) {
            Round round = nextRound();
            if (round.edits().isEmpty()) {
                break;
            }
            turn.listener()
                    .onProgress("Round %d of %d: trying %s"
                            .formatted(attempts.size() + 1, MAX_ROUNDS, EditWording.of(round.edits(), masker)));
            tried.add(round.copy());
            Trial trial = send(round.copy());
            if (trial instanceof Trial.Withheld withheld) {
                return withheld(round.edits(), withheld);
            }
            Trial.Sent sent = (Trial.Sent) trial;
            boolean isMended = sent.health().mends(first.get());
            judge(round, sent, isMended);
            if (isMended) {
                return mended(first.get(), sent.health());
            }
        }
        return unmended(first.get());
    }

    /** An answer to an older version of the request would mislead every round. */
    private void sendIfOutdated() {
        Situation situation = current.situation();
        Request request = situation.request();
        if (request != null
                && situation.lastSend().map(send -> send.isOutdatedBy(request)).orElse(true)) {
            turn.listener().onProgress("Sending a copy of the request as it is");
            if (send(turn.review().result()) instanceof Trial.Sent sent) {
                current = turn.briefing(situation.after(sent.send(), situation.variables()));
            }
        }
    }

    private Round nextRound() {
        Round fromRules = roundOf(Proposal.of(current.diagnosis().edits()).stream()
                .map(Suggestion::builtIn)
                .toList());
        return fromRules.edits().isEmpty() ? roundOf(askModel()) : fromRules;
    }

    private void judge(Round round, Trial.Sent sent, boolean isMended) {
        Situation situation = current.situation();
        Attempt attempt = Attempt.judge(round.edits(), situation.lastSend().orElseThrow(), sent.send());
        attempts.add(attempt);
        if (isMended || attempt.isKept()) {
            keep(round.edits());
            situation = situation.after(sent.send(), round.copy().variables());
        }
        current = turn.briefing(situation);
    }

    private Trial send(Draft draft) {
        Consent consent = turn.allowsUnsafe() ? Consent.ANY_METHOD : Consent.NONE;
        Trial trial = trials.run(
                turn.situation(), requireNonNull(draft.selected()), draft.variables(), consent, turn.cancellation());
        if (trial instanceof Trial.Sent sent) {
            sent.echoes().forEach(turn.secrets()::learnValue);
            turn.secrets().learn(sent.send().request(), draft.variables());
            turn.listener().onProgress("The copy got " + sent.health().label());
        }
        return trial;
    }

    private List<Suggestion> askModel() {
        Function<Situation, Facts> facts = shown -> {
            turn.listener().onProgress("Round %d of %d: asking the model".formatted(attempts.size() + 1, MAX_ROUNDS));
            String earlier = attempts.stream()
                    .map(attempt -> attempt.forModel(masker, shown.showsResponseBody()))
                    .collect(joining("\n\n"));
            Briefing known = shown.showsResponseBody() ? current : turn.briefing(shown);
            return new Facts(known.diagnosis().findings(), List.of()).with("Earlier rounds", earlier);
        };
        // Its words are not streamed, since a round that fails makes them wrong.
        Optional<Consultation.Advice> advice = consultation.ask(current.situation(), facts, text -> {});
        advice.ifPresent(advices::add);
        advice.ifPresent(given -> given.rejected().forEach(turn.review()::drop));
        return advice.map(Consultation.Advice::suggestions).orElse(List.of());
    }

    /** It has those that edit the request or a variable; none if together they give a copy that was tried already. */
    private Round roundOf(List<Suggestion> suggestions) {
        Review scratch = turn.review().fresh();
        kept.forEach(scratch::consider);
        int droppedBefore = scratch.dropped().size();
        List<Suggestion> usable = suggestions.stream()
                .filter(suggestion -> suggestion.proposal().changesTheSend())
                .filter(scratch::consider)
                .toList();
        if (attempts.isEmpty()) {
            scratch.dropped().stream()
                    .skip(droppedBefore)
                    .forEach(dropped -> turn.review().drop(dropped.reason()));
        }
        return new Round(tried.contains(scratch.result()) ? List.of() : usable, scratch.result());
    }

    private void keep(List<Suggestion> edits) {
        kept.addAll(edits);
        current.diagnosis().findings().stream()
                .filter(finding -> !causes.contains(finding))
                .forEach(causes::add);
    }

    private Draft applied(List<Suggestion> edits) {
        Review scratch = turn.review().fresh();
        edits.forEach(scratch::consider);
        return scratch.result();
    }

    /** Offers the kept edits, without those that later ones overwrite, and gives their number. */
    private int offerKept() {
        Draft goal = applied(kept);
        List<Suggestion> needed = new ArrayList<>(kept);
        for (Suggestion edit : kept) {
            List<Suggestion> others = new ArrayList<>(needed);
            others.remove(edit);
            needed = applied(others).equals(goal) ? others : needed;
        }
        return (int) needed.stream().filter(turn.review()::consider).count();
    }

    private Answer mended(Health before, Health after) {
        Action.Check check = Checks.of(Optional.of(before), after, offerKept());
        turn.review().amend(action -> action.withCheck(check));
        return answer(FixReport.mended(before, after), causes, kept.stream().anyMatch(Suggestion::isFromModel));
    }

    /** Edits that only got the request further are offered as failed, since the user may know the rest. */
    private Answer unmended(Health before) {
        Health after = new Health(current.situation().lastSend().orElseThrow().exchange());
        boolean isFurther = !after.label().equals(before.label());
        if (isFurther) {
            Action.Check check = Checks.of(Optional.of(before), after, offerKept());
            turn.review().amend(action -> action.withCheck(check));
        }
        Briefing latest = isFurther || attempts.isEmpty() ? current : turn.briefing(turn.situation());
        boolean hasLastWord = !advices.isEmpty()
                && advices.get(advices.size() - 1).suggestions().isEmpty();
        return answer(
                FixReport.unmended(before, isFurther ? Optional.of(after) : Optional.empty(), attempts, masker),
                latest.diagnosis().findings(),
                hasLastWord);
    }

    private Answer withheld(List<Suggestion> edits, Trial.Withheld withheld) {
        String reason = masker.mask(withheld.reason());
        Answer answer;
        if (attempts.isEmpty() && advices.isEmpty()) {
            answer = advise.apply(current).with(FixReport.withheld(reason));
        } else {
            keep(edits);
            offerKept();
            answer = answer(FixReport.withheld(reason), causes, edits.get(0).isFromModel());
        }
        Action.Check check = Action.Check.unchecked("Not tried, since " + reason + ".");
        turn.review()
                .amend(action -> withheld.needs() == Consent.ANY_METHOD
                        ? action.withCheck(check).withMeta("needs", "allowUnsafe")
                        : action.withCheck(check));
        return answer;
    }

    /** In the model's latest words if the outcome is its doing, else in the findings. */
    private Answer answer(Message.Finding outcome, List<Message.Finding> findings, boolean isByModel) {
        if (isByModel) {
            Consultation.Advice last = advices.get(advices.size() - 1);
            return consultation
                    .answer(last.model(), last.explanation(), findings)
                    .with(outcome);
        }
        return consultation
                .answer(
                        "",
                        Markdown.list(
                                findings.stream().map(Message.Finding::message).toList()),
                        findings)
                .with(outcome);
    }
}
