package dev.dashbot.run;

import dev.dashbot.workspace.Exchange;

/** How many requests and tests a run has had. */
public record Totals(Count requests, Count tests) {
    static final Totals NONE = new Totals(new Count(0, 0, 0, 0), new Count(0, 0, 0, 0));

    public record Count(int total, int passed, int failed, int skipped) {
        private Count plus(boolean hasFailed, boolean isSkipped) {
            return new Count(
                    total + 1,
                    passed + (hasFailed || isSkipped ? 0 : 1),
                    failed + (hasFailed ? 1 : 0),
                    skipped + (isSkipped ? 1 : 0));
        }
    }

    Totals plus(RequestResult result) {
        Count counted = tests;
        for (Exchange.TestResult test : result.tests()) {
            counted = counted.plus(!test.passed(), test.skipped());
        }
        return new Totals(requests.plus(result.verdict().isFailure(), result.verdict() == Verdict.SKIPPED), counted);
    }
}
