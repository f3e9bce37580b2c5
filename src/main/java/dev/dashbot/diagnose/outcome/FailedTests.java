package dev.dashbot.diagnose.outcome;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Exchange;
import java.util.List;

/** Tests failed. Where the API refused the request, that is to be expected, and they are only counted. */
final class FailedTests implements Rule {
    private static final int MAX_SHOWN = 3;

    @Override
    public void examine(Inquiry inquiry) {
        List<Exchange.TestResult> failed = inquiry.reaction().exchange().tests().stream()
                .filter(test -> !test.passed())
                .toList();
        if (!inquiry.reaction().isAccepted()) {
            if (!failed.isEmpty()) {
                inquiry.remark("tests_failed", Texts.count(failed.size(), "test") + " failed on this response too.");
            }
            return;
        }
        failed.stream()
                .limit(MAX_SHOWN)
                .forEach(test -> inquiry.explain(
                        "test_failed",
                        "The test %s failed%s: %s."
                                .formatted(
                                        inquiry.quote(test.name()),
                                        test.line() > 0 ? " at line " + test.line() : "",
                                        inquiry.quote(test.message()))));
        if (failed.size() > MAX_SHOWN) {
            inquiry.remark("tests_failed", Texts.count(failed.size() - MAX_SHOWN, "more test") + " failed.");
        }
    }
}
