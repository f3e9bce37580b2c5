package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A send as a history lists it. It holds no text of the response, so it needs no sealing.
 *
 * @param url with credentials masked
 * @param status 0 if no response came
 */
public record ExchangeSummary(
        String id,
        String time,
        String method,
        String url,
        int status,
        double timeMs,
        long size,
        @JsonSetter(nulls = Nulls.SET) Exchange.@Nullable Code errorCode,
        long testsPassed,
        long testsFailed) {

    public static ExchangeSummary of(Exchange exchange) {
        Exchange.Response response = exchange.response();
        Exchange.Failure error = exchange.error();
        List<Exchange.TestResult> ran =
                exchange.tests().stream().filter(test -> !test.skipped()).toList();
        long passed = ran.stream().filter(Exchange.TestResult::passed).count();
        return new ExchangeSummary(
                exchange.id(),
                exchange.time(),
                exchange.sent().method(),
                exchange.sent().url(),
                response == null ? 0 : response.status(),
                response == null ? 0 : response.timeMs(),
                response == null ? 0 : response.size(),
                error == null ? null : error.code(),
                passed,
                ran.size() - passed);
    }
}
