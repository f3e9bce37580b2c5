package dev.dashbot.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.dashbot.workspace.Exchange;
import java.util.Locale;

/** How a send counts for an exit code or a report. */
public enum Verdict {
    PASSED,
    /** A test failed, or the status is 400 or more and no test judged it. */
    FAILED,
    /** The send or a script failed. */
    ERROR,
    SKIPPED;

    public static Verdict of(Exchange exchange) {
        Exchange.Failure error = exchange.error();
        if (error != null && error.code() != Exchange.Code.SKIPPED) {
            return ERROR;
        } else if (exchange.tests().stream().anyMatch(test -> !test.passed())) {
            return FAILED;
        }
        Exchange.Response response = exchange.response();
        if (response == null) {
            return SKIPPED;
        }
        boolean isJudged = exchange.tests().stream().anyMatch(test -> !test.skipped());
        return response.status() >= 400 && !isJudged ? FAILED : PASSED;
    }

    public boolean isFailure() {
        return this == FAILED || this == ERROR;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
