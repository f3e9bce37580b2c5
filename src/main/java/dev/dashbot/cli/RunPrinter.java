package dev.dashbot.cli;

import dev.dashbot.base.Texts;
import dev.dashbot.run.RequestResult;
import dev.dashbot.run.RunReport;
import dev.dashbot.run.Runner;
import dev.dashbot.run.Totals;
import dev.dashbot.run.Verdict;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Shows a run: a line for each request with its output and tests, then the failures and a summary. */
final class RunPrinter implements Runner.Listener {
    private static final int BAR_WIDTH = 20;
    private static final int MAX_URL_LENGTH = 200;

    private final Output out;
    private final Output err;
    private final Consumer<String> warn;
    private final int iterations;
    private final boolean isQuiet;
    private int iteration;
    private String folder = "";

    /** A quiet one shows only progress and warnings, which go to standard error. */
    RunPrinter(Shell shell, Consumer<String> warn, int iterations, boolean isQuiet) {
        out = shell.out();
        err = shell.err();
        this.warn = warn;
        this.iterations = iterations;
        this.isQuiet = isQuiet;
    }

    @Override
    public void onStart(long place, long count, Totals soFar) {
        if (err.isTerminal()) {
            int filled = (int) (place * BAR_WIDTH / count);
            int failed = soFar.requests().failed();
            String bar = "█".repeat(filled) + err.paint(Output.Style.DIM, "░".repeat(BAR_WIDTH - filled));
            String failures = failed == 0 ? "" : err.paint(Output.Style.RED, "  " + failed + " failed");
            err.progress(bar + " " + (place + 1) + "/" + count + failures);
        }
    }

    @Override
    public void onResult(RequestResult result) {
        if (isQuiet) {
            return;
        }
        List<String> lines = new ArrayList<>(headings(result));
        lines.add(requestLine(result));
        result.output().forEach(line -> add(lines, "    │ ", line.message(), styleOf(line.level())));
        result.warnings().forEach(warning -> add(lines, "    ! ", warning.message(), Output.Style.YELLOW));
        result.tests().forEach(test -> lines.add("    " + testLine(test)));
        reason(result).ifPresent(reason -> add(lines, "    ", reason, Output.Style.RED));
        print(lines);
    }

    @Override
    public void onWarning(String message) {
        warn.accept(message);
    }

    void printEnd(RunReport report) {
        err.endProgress();
        if (isQuiet) {
            return;
        }
        RunReport.Stop stop = report.stop();
        List<String> lines = new ArrayList<>();
        List<RequestResult> failed = report.requests().stream()
                .filter(result -> result.verdict().isFailure())
                .toList();
        if (!failed.isEmpty()) {
            lines.addAll(List.of("", out.paint(Output.Style.BOLD, "Failures")));
        }
        for (int index = 0; index < failed.size(); index++) {
            addFailure(lines, index + 1, failed.get(index));
        }
        lines.add("");
        if (stop != null) {
            add(lines, "", stop.message(), Output.Style.RED);
        }
        lines.add("Requests  " + counted(report.totals().requests()));
        lines.add("Tests     " + counted(report.totals().tests()));
        lines.add("Time      " + duration(report.timeMs()));
        print(lines);
    }

    private List<String> headings(RequestResult result) {
        List<String> lines = new ArrayList<>();
        boolean isNewIteration = result.iteration() != iteration;
        boolean isNewFolder = isNewIteration || !result.folder().equals(folder);
        if (isNewFolder && iteration > 0) {
            lines.add("");
        }
        if (isNewIteration && iterations > 1) {
            lines.add(out.paint(Output.Style.CYAN, "Iteration " + result.iteration() + " of " + iterations));
        }
        if (isNewFolder && !result.folder().isEmpty()) {
            lines.add(out.paint(Output.Style.BOLD, Terminal.plain(result.folder())));
        }
        iteration = result.iteration();
        folder = result.folder();
        return lines;
    }

    private String requestLine(RequestResult result) {
        String start = mark(result.verdict().isFailure(), result.verdict() == Verdict.SKIPPED) + " "
                + Terminal.plain(result.name());
        if (result.verdict() == Verdict.SKIPPED) {
            return start + out.paint(Output.Style.DIM, "  skipped");
        }
        RequestResult.Response response = result.response();
        return start + "  " + sent(result)
                + (response == null ? "" : out.paint(Output.Style.DIM, "  " + duration(response.timeMs())));
    }

    private String sent(RequestResult result) {
        String target = Terminal.plain(result.method() + " " + Texts.shorten(result.url(), MAX_URL_LENGTH));
        RequestResult.Response response = result.response();
        return out.paint(Output.Style.DIM, target)
                + (response == null ? "" : "  " + Terminal.plain(response.statusLine()));
    }

    private String testLine(Exchange.TestResult test) {
        return mark(!test.passed(), test.skipped()) + " " + Terminal.plain(test.name())
                + (test.skipped() ? out.paint(Output.Style.DIM, "  skipped") : "");
    }

    private void addFailure(List<String> lines, int number, RequestResult result) {
        String when = iterations > 1 ? " (iteration " + result.iteration() + ")" : "";
        lines.add("");
        lines.add(number + ". " + Terminal.plain(result.path()) + when);
        lines.add("    " + sent(result));
        for (Exchange.TestResult test : result.tests()) {
            if (!test.passed()) {
                lines.add("    " + testLine(test)
                        + out.paint(Output.Style.DIM, test.line() > 0 ? "  line " + test.line() : ""));
                add(lines, "      ", test.message(), Output.Style.RED);
            }
        }
        reason(result).ifPresent(reason -> add(lines, "    ", reason, Output.Style.RED));
    }

    /** Why it failed, apart from its tests. */
    private static Optional<String> reason(RequestResult result) {
        return result.verdict() == Verdict.ERROR
                ? Optional.ofNullable(result.error()).map(Exchange.Failure::message)
                : result.statusFailure();
    }

    private String mark(boolean hasFailed, boolean isSkipped) {
        if (hasFailed) {
            return out.paint(Output.Style.RED, "✗");
        }
        return isSkipped ? out.paint(Output.Style.YELLOW, "-") : out.paint(Output.Style.GREEN, "✓");
    }

    private String counted(Totals.Count count) {
        List<String> parts = new ArrayList<>();
        if (count.passed() > 0) {
            parts.add(out.paint(Output.Style.GREEN, count.passed() + " passed"));
        }
        if (count.failed() > 0) {
            parts.add(out.paint(Output.Style.RED, count.failed() + " failed"));
        }
        if (count.skipped() > 0) {
            parts.add(out.paint(Output.Style.YELLOW, count.skipped() + " skipped"));
        }
        return parts.isEmpty() ? "none" : String.join(", ", parts);
    }

    private void add(List<String> lines, String lead, String text, Output.Style style) {
        text.lines().forEach(line -> lines.add(lead + out.paint(style, Terminal.plain(line))));
    }

    private void print(List<String> lines) {
        err.endProgress();
        out.line(String.join("\n", lines));
    }

    private static Output.Style styleOf(LogEntry.Level level) {
        return switch (level) {
            case ERROR -> Output.Style.RED;
            case WARN -> Output.Style.YELLOW;
            case DEBUG, INFO -> Output.Style.DIM;
        };
    }

    private static String duration(double milliseconds) {
        return milliseconds < 1000
                ? Math.max(1, Math.round(milliseconds)) + " ms"
                : String.format(Locale.ROOT, "%.1f s", milliseconds / 1000);
    }
}
