package dev.dashbot.assistant.action;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.cases.Case;
import dev.dashbot.cases.CasePlan;
import dev.dashbot.cases.ShownCase;
import dev.dashbot.cases.WrittenCases;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers one reply's cases, the built-in ones and a model's, for its one {@code run_cases} action. */
public final class CaseList {
    public static final String ACTION = "run_cases";

    /** The built-in ones, and room for a model's. */
    private static final int MAX_CASES = 20;

    private final List<Case> cases = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final Handlers handlers;
    private final Draft start;
    private boolean hasModelsCases;

    CaseList(Handlers handlers, Draft start) {
        this.handlers = handlers;
        this.start = start;
    }

    /** Built-in cases as a proposal. Its value holds their credentials, and is never shown. */
    public static Proposal propose(Request original, List<Case> cases) {
        return new Proposal(ACTION, Proposal.TEST, "", Json.tree(CasePlan.of(original.body(), cases)));
    }

    /** What a model is told of built-in cases. */
    static Proposal names(Proposal proposal, Masker masker) {
        return proposal.withValue(
                TextNode.valueOf(masker.mask(Json.read(proposal.value(), CasePlan.class).cases().stream()
                        .map(Case::name)
                        .collect(joining("; ")))));
    }

    /** Whether any case is new. One that sends the same as an earlier one is left out without a word. */
    boolean add(Suggestion suggestion, Consumer<String> drop) {
        int before = cases.size();
        if (start.selected() == null) {
            drop.accept(ACTION + ": Cases vary a request, and this thread has none.");
        } else if (suggestion.isFromModel()) {
            addWritten(suggestion, drop);
            hasModelsCases |= cases.size() > before;
        } else {
            cases.addAll(
                    Json.read(suggestion.proposal().value(), CasePlan.class).cases());
        }
        return cases.size() > before;
    }

    Proposal shown(Auth inherited, Masker masker) {
        List<ShownCase> shown = cases.stream()
                .map(made -> ShownCase.of(made, inherited, masker))
                .toList();
        Proposal proposal = new Proposal(ACTION, Proposal.TEST, "", Json.tree(shown));
        List<String> otherMethods = cases.stream()
                .map(made -> made.request().method())
                .filter(method -> !method.equals(start.request().method()) && !method.matches("GET|HEAD|OPTIONS"))
                .distinct()
                .toList();
        if (hasModelsCases && !otherMethods.isEmpty()) {
            proposal = proposal.withMeta(
                    "warning", masker.mask("Some cases send " + Texts.some(otherMethods) + ", which can change data."));
        }
        return hasModelsCases ? proposal : proposal.withMeta("source", "builtin");
    }

    String plan() {
        return Json.write(CasePlan.of(start.request().body(), cases));
    }

    private void addWritten(Suggestion suggestion, Consumer<String> drop) {
        JsonNode value = suggestion.proposal().value();
        JsonNode list = value.isTextual() ? Json.parse(value.asText()).orElse(value) : value;
        if (!list.isContainerNode() || list.isEmpty()) {
            drop.accept(ACTION + ": Its value is not a JSON list of cases.");
            return;
        }
        WrittenCases reader = new WrittenCases(start.request(), start.variables());
        cases.forEach(made -> seen.add(reader.wireForm(made.request())));
        for (JsonNode written : list.isArray() ? list : List.of(list)) {
            if (cases.size() == MAX_CASES) {
                drop.accept(ACTION + ": A list holds " + MAX_CASES + " cases, and the rest were left out.");
                return;
            }
            try {
                Case made = reader.read(written, curl -> parse(curl, suggestion));
                if (seen.add(reader.wireForm(made.request()))) {
                    cases.add(made);
                }
            } catch (Problem problem) {
                drop.accept("%s \"%s\": %s"
                        .formatted(ACTION, Texts.shorten(written.path("name").asText(), 80), problem.detail()));
            }
        }
    }

    /** As if the command were proposed as a new request, which restores its credentials. */
    private Request parse(String curl, Suggestion from) {
        Proposal asRequest = new Proposal("apply_curl", Proposal.REQUEST, Proposal.TO_NEW, curl);
        Draft after = handlers.apply(new Suggestion(asRequest, from.placeholders()).restored(), start);
        Request request = after.created().get(0);
        // An import makes a variable of a new origin, and nothing would save that variable here.
        boolean hasNewOrigin = Filler.namesIn(request.url()).stream()
                .anyMatch(name -> name.startsWith(Variable.BASE_URL_PREFIX)
                        && !start.variables().effective().containsKey(name));
        if (!hasNewOrigin) {
            return request;
        }
        int end = request.url().indexOf("}}") + 2;
        String origin =
                new Filler(after.variables()).fillIfPossible(request.url().substring(0, end));
        return request.toBuilder().url(origin + request.url().substring(end)).build();
    }
}
