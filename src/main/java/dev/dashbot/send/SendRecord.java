package dev.dashbot.send;

import dev.dashbot.script.Received;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A send that is over.
 *
 * @param request as it was stored then: before scripts, variables and inherited auth
 * @param body all of the response body that was kept; it may be read from the store, so not within a transaction
 */
public record SendRecord(Request request, Exchange exchange, Supplier<byte[]> body) {
    /** All of the response body as text; empty without a response. */
    public String text() {
        Exchange.Response response = exchange.response();
        if (response == null) {
            return "";
        }
        return response.bodyTruncated() || response.binary()
                ? BodyText.decodeWhole(body.get(), response.headers())
                : response.body();
    }

    /** The response for a script, which sees what was sent with its credentials masked and without its body. */
    public Optional<Received> received() {
        return Optional.ofNullable(exchange.response())
                .map(response -> new Received(
                        response.status(),
                        response.statusText(),
                        response.headers(),
                        response.size(),
                        response.timeMs(),
                        exchange.sent(),
                        body,
                        this::text,
                        () -> ""));
    }

    /** Whether the request would go out otherwise now, as far as its own fields tell. */
    public boolean isOutdatedBy(Request current) {
        return !sentPart(request).equals(sentPart(current));
    }

    /** For a model that may not see the response body. A script that has seen it can quote it in a test or an error. */
    public SendRecord withoutBody() {
        if (exchange.response() == null) {
            return this;
        }
        Exchange.Failure error = exchange.error();
        if (error != null && error.code() == Exchange.Code.SCRIPT) {
            String place = exchange.scripts().stream()
                    .flatMap(run -> Stream.ofNullable(run.error()))
                    .filter(fault -> fault.line() > 0)
                    .map(fault -> " at line " + fault.line())
                    .findFirst()
                    .orElse("");
            error = new Exchange.Failure(error.code(), "The post-response script failed" + place + ".");
        }
        List<Exchange.TestResult> tests = exchange.tests().stream()
                .map(test -> new Exchange.TestResult(
                        "a test", test.passed(), "the user keeps its text from you", test.line(), test.skipped()))
                .toList();
        return new SendRecord(request, exchange.withoutBody().withScripts(List.of(), tests, error), () -> new byte[0]);
    }

    private static Request sentPart(Request request) {
        return request.toBuilder()
                .name("")
                .folder("")
                .description("")
                .operation(null)
                .build()
                .withIdentity("", 0);
    }
}
