package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One send. It has a response, an error, or both where a response broke off. What was sent has its credentials masked;
 * the response is as received.
 *
 * @param time when the send began, in ISO 8601
 * @param redirects the answers that led on to another URL, in order
 */
public record Exchange(
        String id,
        String requestId,
        String time,
        Sent sent,
        @Nullable Response response,
        @Nullable Failure error,
        List<Redirect> redirects,
        List<Warning> warnings,
        List<TestResult> tests,
        List<ScriptRun> scripts) {

    /** A copy whose response keeps its size, but shows no body. */
    public Exchange withoutBody() {
        if (response == null) {
            return this;
        }
        Response head = new Response(
                response.status,
                response.statusText,
                response.headers,
                "",
                response.size,
                response.binary,
                true,
                response.timeMs,
                response.timings);
        return new Exchange(id, requestId, time, sent, head, error, redirects, warnings, tests, scripts);
    }

    /** A copy with what its scripts did, and the error as they leave it. */
    public Exchange withScripts(List<ScriptRun> runs, List<TestResult> results, @Nullable Failure failure) {
        return new Exchange(
                id,
                requestId,
                time,
                sent,
                response,
                failure,
                redirects,
                warnings,
                List.copyOf(results),
                List.copyOf(runs));
    }

    /** The first request of the send, with variables filled in and the headers that Dashbot added. */
    public record Sent(String method, String url, List<Row> headers) {}

    /**
     * The final answer.
     *
     * @param body the first 2 MiB as text; empty if the body is binary
     * @param size the bytes kept, after decompressing
     * @param bodyTruncated whether more was kept than {@code body} shows
     */
    public record Response(
            int status,
            String statusText,
            List<Row> headers,
            String body,
            long size,
            boolean binary,
            boolean bodyTruncated,
            double timeMs,
            Timings timings) {}

    /** The time by phase, summed over redirects. Waiting runs from the first byte sent to the response's head. */
    public record Timings(double dnsMs, double connectMs, double tlsMs, double waitMs, double downloadMs) {}

    public record Redirect(int status, String url) {}

    /**
     * One test of a script. A skipped one counts as passed.
     *
     * @param line where it failed in its script; 0 if it passed, or if that is not known
     */
    public record TestResult(String name, boolean passed, String message, int line, boolean skipped) {}

    public record Failure(Code code, String message) {}

    public enum Code {
        INVALID_REQUEST,
        UNRESOLVED_VARIABLE,
        /** Its host is not among the allowed ones. */
        HOST_NOT_ALLOWED,
        DNS,
        CONNECTION,
        TLS,
        TIMEOUT,
        AUTH,
        SCRIPT,
        CANCELLED,
        /** Its pre-request script chose not to send it, which is no failure. */
        SKIPPED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
