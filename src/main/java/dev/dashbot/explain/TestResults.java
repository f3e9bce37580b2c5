package dev.dashbot.explain;

import dev.dashbot.workspace.Exchange;
import java.util.List;

/** How the request's tests went. */
final class TestResults implements Point {
    @Override
    public List<Remark> about(Subject subject) {
        List<Exchange.TestResult> run = subject.evidence().exchange().tests().stream()
                .filter(test -> !test.skipped())
                .toList();
        List<String> failed = run.stream()
                .filter(test -> !test.passed())
                .map(test -> subject.quote(test.name())
                        + (test.message().isEmpty() ? "" : " (" + subject.quote(test.message()) + ")"))
                .toList();
        if (run.isEmpty()) {
            return List.of();
        } else if (failed.isEmpty()) {
            return Remark.one(
                    "tests_passed", run.size() == 1 ? "Its test passed." : "All " + run.size() + " tests passed.");
        }
        return Remark.one(
                "tests_failed",
                failed.size() + " of " + Words.count(run.size(), "test") + " failed: " + Words.list(failed, 2) + ".");
    }
}
