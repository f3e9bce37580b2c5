package dev.dashbot.cli;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import java.util.List;

/** Tells how a send went: its scripts' output, its tests, and last its status or error. */
record SendSummary(Output err) {
    void print(Exchange exchange, List<LogEntry> scriptOutput) {
        Exchange.Failure error = exchange.error();
        scriptOutput.stream()
                .filter(entry -> error == null || !entry.message().equals(error.message()))
                .forEach(entry -> err.line(
                        err.paint(Output.Style.DIM, "script: ") + Terminal.plainKeepingLines(entry.message())));
        for (Exchange.TestResult test : exchange.tests()) {
            err.line(test(test));
        }
        for (Exchange.Redirect redirect : exchange.redirects()) {
            err.line(err.paint(Output.Style.DIM, Terminal.plain(redirect.status() + " " + redirect.url())));
        }
        Exchange.Response response = exchange.response();
        if (response != null) {
            Output.Style style = response.status() >= 400 ? Output.Style.RED : Output.Style.GREEN;
            String figures = "  %d ms  %s".formatted(Math.round(response.timeMs()), Texts.size(response.size()));
            err.line(err.paint(style, status(response.status(), response.statusText()))
                    + err.paint(Output.Style.DIM, figures));
        }
        if (error != null && error.code() == Exchange.Code.SKIPPED) {
            err.line(Terminal.plain(error.message()));
        } else if (error != null) {
            err.line(err.paint(Output.Style.RED, "Error:") + " " + Terminal.plain(error.message()));
        }
    }

    static String status(int status, String text) {
        return Terminal.plain(status + " " + text).strip();
    }

    private String test(Exchange.TestResult test) {
        String name = Terminal.plain(test.name());
        if (test.skipped()) {
            return err.paint(Output.Style.DIM, "- " + name + " (skipped)");
        }
        return test.passed()
                ? err.paint(Output.Style.GREEN, "✓ ") + name
                : err.paint(Output.Style.RED, "✗ ") + name + ": " + Terminal.plain(test.message());
    }
}
