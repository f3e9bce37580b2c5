package dev.dashbot.run;

import dev.dashbot.workspace.Exchange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One test case of a JUnit report.
 *
 * @param type names the kind of a failure or an error
 */
record JUnitCase(String name, Verdict verdict, String type, String message, String detail) {
    /** A request's tests, and a case for the request itself if it has none or didn't go well. */
    static List<JUnitCase> of(RequestResult result) {
        String sent = result.method() + " " + result.url()
                + (result.response() == null ? "" : " → " + result.response().statusLine());
        List<JUnitCase> cases = new ArrayList<>();
        for (Exchange.TestResult test : result.tests()) {
            Verdict verdict = test.skipped() ? Verdict.SKIPPED : test.passed() ? Verdict.PASSED : Verdict.FAILED;
            String place = test.line() > 0 ? "\nAt line %d of the script".formatted(test.line()) : "";
            String name = test.name().isBlank() ? "Unnamed test" : test.name();
            cases.add(new JUnitCase(name, verdict, "assertion", test.message(), test.message() + place + "\n" + sent));
        }
        Exchange.Failure error = result.error();
        Optional<String> status = result.statusFailure();
        if (error != null) {
            Verdict verdict = error.code() == Exchange.Code.SKIPPED ? Verdict.SKIPPED : Verdict.ERROR;
            cases.add(new JUnitCase(
                    result.name(), verdict, error.code().id(), error.message(), error.message() + "\n" + sent));
        } else if (status.isPresent()) {
            cases.add(new JUnitCase(result.name(), Verdict.FAILED, "status", status.get(), status.get() + "\n" + sent));
        } else if (cases.isEmpty()) {
            cases.add(new JUnitCase(result.name(), Verdict.PASSED, "", "", ""));
        }
        return cases;
    }

    /** So that a run that was cut short can't look green. */
    static JUnitCase of(RunReport.Stop stop) {
        return new JUnitCase("The run finishes", Verdict.ERROR, stop.code().id(), stop.message(), stop.message());
    }
}
