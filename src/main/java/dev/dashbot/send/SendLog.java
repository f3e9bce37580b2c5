package dev.dashbot.send;

import static java.util.stream.Collectors.joining;

import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Row;
import java.util.List;

/** Writes one send's steps to the log, masked. */
record SendLog(Log log, String requestId, Masker masker) {
    /** Masking every header is a good part of a send's work, and wasted on a log that drops it. */
    boolean isKept() {
        return !log.equals(Log.NONE);
    }

    void roundTrip(Exchange.Sent sent, Incoming response, double timeMs) {
        String status =
                masker.mask(response.status() + " " + response.statusText()).strip();
        add(
                response.status() >= 400 ? LogEntry.Level.WARN : LogEntry.Level.INFO,
                "%s %s → %s in %d ms".formatted(sent.method(), sent.url(), status, Math.max(1, Math.round(timeMs))),
                lines("> ", sent.headers()) + "\n\n" + lines("< ", masker.mask(response.headers())));
    }

    void step(String message) {
        add(LogEntry.Level.INFO, masker.mask(message), "");
    }

    /** The exchange's warnings and error. */
    void ended(Exchange exchange) {
        exchange.warnings().forEach(warning -> add(LogEntry.Level.WARN, warning.message(), ""));
        Exchange.Failure error = exchange.error();
        if (error != null && error.code() == Exchange.Code.SKIPPED) {
            add(LogEntry.Level.INFO, error.message(), "");
        } else if (error != null) {
            add(
                    error.code() == Exchange.Code.CANCELLED ? LogEntry.Level.INFO : LogEntry.Level.ERROR,
                    "%s %s failed: %s"
                            .formatted(exchange.sent().method(), exchange.sent().url(), error.message()),
                    lines("> ", exchange.sent().headers()));
        }
    }

    private void add(LogEntry.Level level, String message, String detail) {
        log.add(LogEntry.of(level, LogEntry.Source.NETWORK, requestId, message, detail.strip()));
    }

    private static String lines(String prefix, List<Row> headers) {
        return headers.stream()
                .map(header -> prefix + header.name() + ": " + header.value())
                .collect(joining("\n"));
    }
}
