package dev.dashbot.explain;

import dev.dashbot.contract.Contract;
import java.util.List;

/** The API or its spec says that the endpoint is on its way out (RFC 9745 and RFC 8594). */
final class Deprecation implements Point {
    @Override
    public List<Remark> about(Subject subject) {
        Contract contract = subject.evidence().contract();
        String status = subject.header("Deprecation")
                .filter(value -> !value.equalsIgnoreCase("false"))
                .map(value -> "This endpoint is deprecated"
                        + Moments.parse(value, subject.time())
                                .map(day -> (day.isAfter(subject.time()) ? " from " : " since ") + Moments.day(day))
                                .orElse("")
                        + ".")
                .orElse(
                        contract != null
                                        && contract.operation()
                                                .node()
                                                .path("deprecated")
                                                .asBoolean()
                                ? "The spec marks this operation as deprecated."
                                : "");
        String end = subject.header("Sunset")
                .flatMap(Moments::parse)
                .map(day -> (status.isEmpty() ? "This endpoint" : "It")
                        + (day.isAfter(subject.time()) ? " will stop" : " was due to stop") + " answering on "
                        + Moments.day(day) + ".")
                .orElse("");
        String warning = subject.header("Warning")
                .filter(value -> value.startsWith("299"))
                .map(value ->
                        "The API warns: " + subject.quote(value.replaceFirst("^299 \\S+ \"([^\"]*)\".*", "$1")) + ".")
                .orElse("");
        String message = Words.sentences(status, end, warning);
        String step = Links.find(subject, "successor-version")
                .map(link -> "Move to " + subject.call(subject.method(), link) + ".")
                .or(() -> Links.find(subject, "deprecation")
                        .or(() -> Links.find(subject, "sunset"))
                        .map(link -> "Read about its replacement at " + subject.quote(link) + "."))
                .orElse("");
        return message.isEmpty() ? List.of() : Remark.one("deprecated", message, step);
    }
}
