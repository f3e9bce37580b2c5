package dev.dashbot.run;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One send of a run, without its headers and bodies.
 *
 * @param iteration counts from 1
 * @param time when it began, in ISO 8601
 * @param timeMs with its scripts
 * @param output what its scripts printed
 */
public record RequestResult(
        String name,
        String folder,
        int iteration,
        Verdict verdict,
        String method,
        String url,
        String time,
        double timeMs,
        @Nullable Response response,
        Exchange.@Nullable Failure error,
        List<Exchange.TestResult> tests,
        List<Line> output,
        List<Warning> warnings) {
    public record Response(int status, String statusText, long size, double timeMs) {
        public String statusLine() {
            return (status + " " + statusText).strip();
        }
    }

    public record Line(LogEntry.Level level, String message) {}

    static RequestResult of(Request request, int iteration, Exchange exchange, List<Line> output) {
        Exchange.Response whole = exchange.response();
        double scriptsMs = exchange.scripts().stream()
                .mapToDouble(script -> script.timeMs())
                .sum();
        double timeMs = scriptsMs + (whole == null ? 0 : whole.timeMs());
        return new RequestResult(
                request.name().isBlank() ? request.method() + " " + request.path() : request.name(),
                request.folder(),
                iteration,
                Verdict.of(exchange),
                exchange.sent().method(),
                exchange.sent().url(),
                exchange.time(),
                Math.round(timeMs * 100) / 100.0,
                whole == null ? null : new Response(whole.status(), whole.statusText(), whole.size(), whole.timeMs()),
                exchange.error(),
                exchange.tests(),
                output,
                exchange.warnings());
    }

    /** Its name after its folder. */
    public String path() {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    /** Why it failed, if its status alone is the reason. */
    public Optional<String> statusFailure() {
        if (verdict != Verdict.FAILED || response == null || tests.stream().anyMatch(test -> !test.passed())) {
            return Optional.empty();
        }
        return Optional.of("The status is %s, and no test judged it.".formatted(response.statusLine()));
    }

    /** With every text changed that may hold a credential. */
    RequestResult masked(UnaryOperator<String> mask) {
        return new RequestResult(
                mask.apply(name),
                mask.apply(folder),
                iteration,
                verdict,
                mask.apply(method),
                mask.apply(url),
                time,
                timeMs,
                response == null
                        ? null
                        : new Response(
                                response.status, mask.apply(response.statusText), response.size, response.timeMs),
                error == null ? null : new Exchange.Failure(error.code(), mask.apply(error.message())),
                tests.stream()
                        .map(test -> new Exchange.TestResult(
                                mask.apply(test.name()),
                                test.passed(),
                                mask.apply(test.message()),
                                test.line(),
                                test.skipped()))
                        .toList(),
                output.stream()
                        .map(line -> new Line(line.level, mask.apply(line.message)))
                        .toList(),
                warnings.stream()
                        .map(warning -> new Warning(mask.apply(warning.message())))
                        .toList());
    }

    /** With no more of its output than a report keeps. */
    RequestResult shortened(int maxOutputLength) {
        List<Line> kept = new ArrayList<>();
        int length = 0;
        for (Line line : output) {
            length += line.message.length() + 1;
            if (length > maxOutputLength) {
                kept.add(new Line(
                        LogEntry.Level.INFO,
                        "[… %s left out …]".formatted(Texts.count((long) output.size() - kept.size(), "line"))));
                break;
            }
            kept.add(line);
        }
        return new RequestResult(
                name,
                folder,
                iteration,
                verdict,
                method,
                url,
                time,
                timeMs,
                response,
                error,
                tests,
                List.copyOf(kept),
                warnings);
    }
}
