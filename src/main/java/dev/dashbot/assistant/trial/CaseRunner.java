package dev.dashbot.assistant.trial;

import static java.util.Objects.requireNonNull;

import dev.dashbot.assistant.action.CaseList;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.context.Situations;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.cases.Case;
import dev.dashbot.cases.CasePlan;
import dev.dashbot.cases.ShownCase;
import dev.dashbot.cases.WrittenCases;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs and saves offered cases when the user asks. A run leaves the history and the variables as they are. */
public record CaseRunner(Store store, Situations situations, Trials trials) {
    public record Run(int index, boolean passed, String detail, Exchange exchange) {}

    /** {@code changeId} is that of noting the last result. No request is changed. */
    public record Runs(String changeId, List<String> requestIds, List<Run> results) {}

    private record Noted(String changeId, Run run) {}

    /** Whether applying the action means running cases. */
    public boolean isCases(String actionId) {
        return store.read(tables -> tables.actions().get(actionId))
                .action()
                .action()
                .equals(CaseList.ACTION);
    }

    /** Blocks. */
    public Run run(String actionId, String index) {
        ActionTable.Stored stored = store.read(tables -> tables.actions().get(actionId));
        List<Case> cases = casesOf(stored);
        int at = position(index, cases);
        return run(stored, situationFor(stored, List.of(cases.get(at))), at, cases.get(at))
                .run();
    }

    /** Blocks until all have run, in order. Each result is noted as it comes. */
    public Runs runAll(String actionId) {
        ActionTable.Stored stored = store.read(tables -> tables.actions().get(actionId));
        List<Case> cases = casesOf(stored);
        Situation situation = situationFor(stored, cases);
        List<Noted> noted = IntStream.range(0, cases.size())
                .mapToObj(index -> run(stored, situation, index, cases.get(index)))
                .toList();
        return new Runs(
                noted.get(noted.size() - 1).changeId(),
                List.of(),
                noted.stream().map(Noted::run).toList());
    }

    /** Saves the case as a request in the original's folder, with a test of its status. */
    public Outcome save(String actionId, String index) {
        return store.writeUndoably(tables -> {
            ActionTable.Stored stored = tables.actions().get(actionId);
            List<Case> cases = casesOf(stored);
            int at = position(index, cases);
            Request original = tables.requests().get(stored.threadId());
            String name = stored.action().value().path(at).path("name").asText();
            Request variant = cases.get(at).request();
            // A link to the spec would let its next import overwrite the case.
            Request request = variant.toBuilder()
                    .name(original.name().isEmpty() ? name : original.name() + ": " + name)
                    .folder(original.folder())
                    .description("")
                    .scripts(variant.preRequestScript(), cases.get(at).test())
                    .operation(null)
                    .build()
                    .withIdentity("", 0);
            return new Outcome(
                    tables.changeId(), List.of(tables.requests().create(request).id()));
        });
    }

    /** A case must not take today's credentials to where the request went when it was proposed. */
    private Situation situationFor(ActionTable.Stored stored, List<Case> cases) {
        Situation situation = situations.of(stored.threadId());
        WrittenCases now = new WrittenCases(requireNonNull(situation.request()), situation.variables());
        if (!cases.stream().map(Case::request).allMatch(now::hasSameOrigin)) {
            throw Problem.conflict(
                    "stale_action",
                    "Nothing was sent, because the request goes to another origin now. Ask again for fresh cases.");
        }
        return situation;
    }

    private Noted run(ActionTable.Stored stored, Situation situation, int index, Case made) {
        Trial.Sent sent = (Trial.Sent)
                trials.run(situation, made.request(), situation.variables(), Consent.FULL, new Cancellation());
        Exchange exchange = sent.send().exchange();
        Exchange.Response response = exchange.response();
        Case.Verdict verdict = made.judge(exchange);
        ShownCase.Result result = new ShownCase.Result(
                verdict.passed(),
                response == null ? null : response.status(),
                response == null ? null : response.timeMs(),
                verdict.detail());
        return store.write(tables -> {
            tables.actions().amend(stored, action -> withResult(action, index, result));
            return new Noted(tables.changeId(), new Run(index, verdict.passed(), verdict.detail(), exchange));
        });
    }

    private static Action withResult(Action action, int index, ShownCase.Result result) {
        List<ShownCase> cases = Arrays.asList(Json.read(action.value(), ShownCase[].class));
        cases.set(index, cases.get(index).with(result));
        List<ShownCase.Result> results = cases.stream()
                .flatMap(shown -> Stream.ofNullable(shown.result()))
                .toList();
        long passed = results.stream().filter(ShownCase.Result::passed).count();
        long failed = results.size() - passed;
        int waiting = cases.size() - results.size();
        String status = failed > 0
                ? Action.Check.FAILED
                : waiting > 0 ? Action.Check.UNCHECKED.status() : Action.Check.VERIFIED;
        String detail = passed + " passed" + (failed > 0 ? ", " + failed + " failed" : "")
                + (waiting > 0 ? ", " + waiting + " not run" : "");
        return action.with(Json.tree(cases), action.meta()).withCheck(new Action.Check(status, detail));
    }

    private static List<Case> casesOf(ActionTable.Stored stored) {
        if (!stored.action().action().equals(CaseList.ACTION)) {
            throw Problem.invalid("no_cases", "This action has no cases. Use the id of a run_cases action.");
        }
        List<Case> cases = stored.plan(CasePlan.class).cases();
        if (cases.isEmpty()) {
            throw Problem.conflict("stale_action", "These cases can no longer be run. Ask again for fresh ones.");
        }
        return cases;
    }

    private static int position(String index, List<Case> cases) {
        if (!index.matches("\\d{1,6}") || Integer.parseInt(index) >= cases.size()) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "not_found",
                    "This action has no such case. Use an index from 0 to " + (cases.size() - 1) + ".");
        }
        return Integer.parseInt(index);
    }
}
