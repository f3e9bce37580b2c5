package dev.dashbot.cases;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.diagnose.HiddenError;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.List;

/**
 * A variant of a request, with the answer that it should get.
 *
 * @param accepts the statuses that pass, the likeliest first. An invalid case passes with a successful one only if the
 *     body reports an error, as GraphQL's does.
 * @param request with its credentials, and no post-response script
 */
public record Case(String name, Kind kind, List<Integer> accepts, Request request) {
    public enum Kind {
        @JsonProperty("valid")
        VALID,
        @JsonProperty("invalid")
        INVALID,
        @JsonProperty("edge")
        EDGE
    }

    /** {@code detail} is plain text, and holds nothing that the API wrote. */
    public record Verdict(boolean passed, String detail) {}

    public Case {
        accepts = accepts.stream().distinct().toList();
    }

    public Case withRequest(Request other) {
        return new Case(name, kind, accepts, other);
    }

    public Verdict judge(Exchange exchange) {
        Exchange.Response response = exchange.response();
        Exchange.Failure error = exchange.error();
        if (response == null || error != null) {
            String cause = error == null ? "" : " " + error.message();
            return new Verdict(false, "Expected " + expected() + ", but no whole response came." + cause);
        }
        int status = response.status();
        boolean reportsError = HiddenError.in(response).isPresent();
        if (!accepts.contains(status)) {
            return new Verdict(false, "Expected %s, and got %d.".formatted(expected(), status));
        } else if (kind == Kind.INVALID && status < 300 && !reportsError) {
            return new Verdict(false, "Expected an error, and got %d with none in the body.".formatted(status));
        } else if (kind == Kind.VALID && reportsError) {
            return new Verdict(false, "Got %d, but the body reports an error.".formatted(status));
        }
        return new Verdict(true, "Got %d%s, as expected.".formatted(status, reportsError ? " with an error" : ""));
    }

    /** A post-response script that checks the status. */
    public String test() {
        String assertion = accepts.size() == 1 ? "equal(" + accepts.get(0) + ")" : "be.oneOf(" + accepts + ")";
        boolean needsError = kind == Kind.INVALID && accepts.contains(200);
        return """
                ad.test("Status is %s", () => {
                  ad.expect(ad.response.status).to.%s;
                %s});""".formatted(
                        expected(),
                        assertion,
                        needsError
                                ? "  if (ad.response.status === 200) ad.expect(ad.response.json()).to.have.property(\"errors\");\n"
                                : "");
    }

    /** Such as "400, 413 or 422". */
    private String expected() {
        return accepts.stream().map(String::valueOf).collect(joining(", ")).replaceFirst(", (\\d+)$", " or $1");
    }
}
