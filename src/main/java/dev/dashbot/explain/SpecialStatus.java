package dev.dashbot.explain;

import java.util.List;
import java.util.regex.Pattern;

/** What a status means that is more than "here it is": created, accepted for later, a part, or a fault to report. */
final class SpecialStatus implements Point {
    private static final List<String> STATUS_HEADERS =
            List.of("Operation-Location", "Azure-AsyncOperation", "Location", "Content-Location");
    private static final List<String> TRACE_HEADERS =
            List.of("X-Request-Id", "Request-Id", "X-Correlation-Id", "X-Amzn-RequestId", "X-Trace-Id", "CF-Ray");
    private static final Pattern STATUS_LINK = Pattern.compile(
            "(?i)(?:status|poll(?:ing)?|job|monitor|result)_?(?:url|uri|href|link)|location|href|url|self");

    @Override
    public List<Remark> about(Subject subject) {
        return switch (subject.response().status()) {
            case 201 ->
                subject.header("Location")
                        .map(link -> Remark.one(
                                "created",
                                "The resource was created.",
                                "Read it back with " + subject.call("GET", link) + "."))
                        .orElse(List.of());
            case 202 ->
                Remark.one("accepted", "The work is accepted but not done, and may still fail.", polling(subject));
            case 206 ->
                Remark.one(
                        "partial",
                        "This is only a part"
                                + subject.header("Content-Range")
                                        .map(range -> ": " + subject.quote(range))
                                        .orElse("") + ".");
            case 207 -> Remark.one("multi_status", "Each item has a status of its own, so some may have failed.");
            default -> subject.response().status() >= 500 ? trace(subject) : List.of();
        };
    }

    private static String polling(Subject subject) {
        String wait = subject.header("Retry-After")
                .flatMap(value -> Moments.parse(value, subject.time()))
                .map(moment -> ", starting " + Moments.after(subject.time(), moment))
                .orElse("");
        return STATUS_HEADERS.stream()
                .flatMap(name -> subject.header(name).stream())
                .findFirst()
                .or(() -> new OuterValues(subject.sketch())
                        .find(STATUS_LINK)
                        .filter(OuterValues.Entry::isLink)
                        .map(OuterValues.Entry::text))
                .map(link -> "Poll " + subject.call("GET", link) + " until it is done" + wait + ".")
                .orElse(
                        "The response names no URL to poll, so look for a status call or a webhook in the API's documentation.");
    }

    private static List<Remark> trace(Subject subject) {
        return TRACE_HEADERS.stream()
                .flatMap(name -> subject.header(name).map(id -> name + ": " + id).stream())
                .findFirst()
                .map(header -> Remark.one(
                        "trace_id", "The API's operators can find this call by " + subject.quote(header) + "."))
                .orElse(List.of());
    }
}
