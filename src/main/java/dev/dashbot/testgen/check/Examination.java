package dev.dashbot.testgen.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Texts;
import dev.dashbot.script.Scripts;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import dev.dashbot.workspace.Variables;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks one script against one stored response. Not for several threads. */
final class Examination {
    /** A use of the API that a run would take for {@code undefined} if it were misspelt. */
    private static final Pattern MEMBER = Pattern.compile("(?<![\\w$.])((?:ad|pm)(?:\\.response)?)\\.(\\w++)");

    private static final int MAX_NAMED = 3;

    private final Set<String> catches = new LinkedHashSet<>();

    /** The indexes of the tests that have passed on every response so far. */
    private final Set<Integer> unproven = new TreeSet<>();

    private final BiFunction<String, AlterableResponse, Run> runner;
    private final Supplier<Run> withoutVariables;
    private final String source;
    private final Mentions mentions;
    private final AlterableResponse stored;
    private final Budget budget;
    private boolean isUnsure;

    Examination(
            Scripts scripts,
            String source,
            Request request,
            Variables variables,
            AlterableResponse stored,
            Budget budget) {
        this.runner = (script, response) -> timed(budget, () -> Run.of(scripts, script, request, variables, response));
        this.withoutVariables =
                () -> timed(budget, () -> Run.of(scripts, source, request, Variables.of(List.of()), stored));
        this.source = source;
        this.mentions = Mentions.in(source);
        this.stored = stored;
        this.budget = budget;
    }

    Action.Check check() {
        Run first = runner.apply(source, stored);
        List<Exchange.TestResult> tests = first.tests();
        if (first.triedToSend() && !first.wasStopped()) {
            return Action.Check.unchecked("It sends a request of its own, which a check never does.");
        }
        rejectIfBroken(first);
        IntStream.range(0, tests.size())
                .filter(index -> tests.get(index).passed())
                .forEach(unproven::add);
        tryAlterations(first);
        if (!unproven.isEmpty() && !isUnsure) {
            throw TestCheck.rejected(
                    "The test %s can't fail: no altered status, header, time or body makes an assertion in it fail."
                            .formatted(title(tests.get(unproven.iterator().next()))));
        }
        List<Exchange.TestResult> failed =
                tests.stream().filter(test -> !test.passed()).toList();
        if (!failed.isEmpty()) {
            return new Action.Check(
                    Action.Check.FAILED,
                    tests.size() == 1
                            ? "Fails on the last response: " + failed.get(0).message()
                            : "Fails on the last response: "
                                    + Texts.some(failed, MAX_NAMED, test -> title(test) + " with " + test.message()));
        } else if (!unproven.isEmpty()) {
            return Action.Check.unchecked(
                    "Passes on the last response, but the check could not show that it can fail.");
        }
        String caught = Texts.some(catches, MAX_NAMED, label -> label);
        return new Action.Check(
                Action.Check.VERIFIED,
                tests.size() == 1
                        ? "Passes on the last response, and fails " + caught + "."
                        : "All %d tests pass on the last response, and each fails on an altered one: %s."
                                .formatted(tests.size(), caught));
    }

    private void rejectIfBroken(Run first) {
        rejectIfStopped(first, "");
        ScriptRun.Fault fault = first.result().fault();
        if (fault != null) {
            throw TestCheck.rejected("It throws outside a test" + TestCheck.place(fault));
        } else if (first.tests().isEmpty()) {
            throw TestCheck.rejected("It runs no test. A test is written as ad.test(name, function).");
        }
        for (Exchange.TestResult test : first.tests()) {
            if (Run.isMistake(test)) {
                throw TestCheck.rejected("The test " + title(test) + " is broken: " + test.message());
            }
        }
        if (first.tests().stream().anyMatch(test -> !test.passed())) {
            rejectUnknownMembers();
        }
    }

    private void rejectIfStopped(Run run, String circumstance) {
        if (run.wasStopped()) {
            budget.noteEndless();
            throw TestCheck.rejected("It doesn't end" + circumstance + ". "
                    + requireNonNull(run.result().fault()).message());
        }
    }

    /** The sandbox itself is asked, so that no list of its API has to be kept here. */
    private void rejectUnknownMembers() {
        String probe = MEMBER.matcher(mentions.code())
                .results()
                .map(use -> "if (!(\"%2$s\" in %1$s)) throw \"%1$s.%2$s\";".formatted(use.group(1), use.group(2)))
                .distinct()
                .collect(joining("\n"));
        ScriptRun.Fault fault = runner.apply(probe, stored).result().fault();
        if (fault != null) {
            throw TestCheck.rejected("It uses " + fault.message() + ", which doesn't exist.");
        }
    }

    private void tryAlterations(Run first) {
        HeadAlterations head = new HeadAlterations(stored, mentions);
        Set<String> tried = new HashSet<>();
        List<Supplier<List<Alteration>>> stages = List.of(
                head::likely, () -> first.readBody() ? BodyAlterations.of(stored, mentions) : List.of(), head::all);
        for (Supplier<List<Alteration>> stage : stages) {
            List<Alteration> alterations = unproven.isEmpty()
                    ? List.of()
                    : stage.get().stream()
                            .filter(next -> !tried.contains(next.label()))
                            .toList();
            for (Alteration alteration : alterations) {
                tried.add(alteration.label());
                attempt(
                        first,
                        alteration.label(),
                        () -> runner.apply(source, alteration.response().get()));
            }
        }
        if (mentions.has("(?i)environment|variable|globals")) {
            attempt(first, "without the variables", withoutVariables);
        }
    }

    private void attempt(Run first, String label, Supplier<Run> altered) {
        if (unproven.isEmpty()) {
            return;
        } else if (budget.isSpent()) {
            isUnsure = true;
            return;
        }
        Run run = altered.get();
        rejectIfStopped(run, " " + label);
        if (unproven.removeIf(index -> run.counterpart(first, index)
                .filter(test -> Run.isCatch(test, mentions))
                .isPresent())) {
            catches.add(label);
        }
        // What looks past the start of a long list crashes on every altered body, and proves nothing by it.
        isUnsure |= label.equals(BodyAlterations.SHORTENED)
                && unproven.stream()
                        .anyMatch(index -> run.counterpart(first, index)
                                .filter(Exchange.TestResult::passed)
                                .isEmpty());
    }

    private static String title(Exchange.TestResult test) {
        return "\"" + test.name() + "\"";
    }

    private static Run timed(Budget budget, Supplier<Run> work) {
        long start = System.nanoTime();
        Run run = work.get();
        budget.spend(Duration.ofNanos(System.nanoTime() - start));
        return run;
    }
}
