package dev.dashbot.diagnose;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Exchange;

/** Whether a send worked, and how far it got. */
public record Health(Exchange exchange) {
    private static final int NOT_MODIFIED = 304;

    /** Whether the API did what was asked, whatever the tests say. */
    public boolean isAccepted() {
        Exchange.Response response = exchange.response();
        return response != null
                && (exchange.error() == null || exchange.error().code() == Exchange.Code.SCRIPT)
                && (response.status() < 300 || response.status() == NOT_MODIFIED)
                && HiddenError.in(response).isEmpty();
    }

    /** Whether nothing is wrong: the API accepted it, and its scripts and tests passed. */
    public boolean isSound() {
        return isAccepted() && exchange.error() == null && failedTests() == 0;
    }

    /** Whether this send shows that what was wrong with the earlier one is mended. */
    public boolean mends(Health before) {
        Exchange.Response response = exchange.response();
        Exchange.Response earlier = before.exchange.response();
        // An API that refused by its status says so by its status.
        boolean isNoLongerRefused =
                response != null && earlier != null && earlier.status() >= 400 && HiddenError.isDoubtful(response);
        return before.isAccepted() ? isSound() : isAccepted() || isNoLongerRefused;
    }

    /** How far a request got, in the order in which servers check: 0 for no answer, up to 4 for accepted. */
    public int stage() {
        Exchange.Response response = exchange.response();
        if (response == null || isAccepted()) {
            return response == null ? 0 : 4;
        }
        return switch (response.status()) {
            case 301, 302, 303, 307, 308, 401, 403, 404, 405, 407, 410, 429 -> 2;
            default -> response.status() >= 500 ? 1 : 3;
        };
    }

    /** The outcome in a few words of plain text, such as "200 with 2 failed tests". It holds nothing that the API wrote. */
    public String label() {
        Exchange.Response response = exchange.response();
        Exchange.Failure error = exchange.error();
        if (response == null) {
            return "no response ("
                    + (error == null ? "unknown" : error.code().id().replace('_', ' ')) + ")";
        } else if (error != null) {
            return response.status()
                    + (error.code() == Exchange.Code.SCRIPT ? " with a failed script" : " with a broken body");
        } else if (HiddenError.in(response).isPresent()) {
            return response.status() + " with an error in the body";
        }
        return response.status()
                + (failedTests() == 0 || !isAccepted() ? "" : " with " + Texts.count(failedTests(), "failed test"));
    }

    private long failedTests() {
        return exchange.tests().stream().filter(test -> !test.passed()).count();
    }
}
