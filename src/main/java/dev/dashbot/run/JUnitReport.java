package dev.dashbot.run;

import static java.util.stream.Collectors.joining;

import dev.dashbot.workspace.Warning;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a run as JUnit XML: a suite for each send, and a case for each test. */
public final class JUnitReport {
    /** The format's timestamp has neither a fraction nor a zone. */
    private static final int TIMESTAMP_LENGTH = "2000-01-01T00:00:00".length();

    private final Map<String, Integer> suiteNames = new HashMap<>();
    private final Writer out;

    private JUnitReport(Writer out) {
        this.out = out;
    }

    /** The writer has to encode as UTF-8. */
    public static void write(RunReport report, Writer out) throws IOException {
        new JUnitReport(out).write(report);
    }

    private void write(RunReport report) throws IOException {
        List<JUnitCase> stops = Stream.ofNullable(report.stop())
                .filter(stop -> stop.code() != RunReport.Cause.BAILED)
                .map(JUnitCase::of)
                .toList();
        Stream<JUnitCase> all = Stream.concat(
                report.requests().stream().flatMap(result -> JUnitCase.of(result).stream()), stops.stream());
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<testsuites" + attribute("name", report.name()) + counts(all) + time(report.timeMs()) + ">\n");
        for (RequestResult result : report.requests()) {
            String name = result.path() + (report.iterations() > 1 ? " (iteration " + result.iteration() + ")" : "");
            String output = Stream.concat(
                            result.output().stream().map(RequestResult.Line::message),
                            result.warnings().stream().map(Warning::message))
                    .collect(joining("\n"));
            String timestamp = attribute("timestamp", result.time().substring(0, TIMESTAMP_LENGTH));
            suite(name, JUnitCase.of(result), result.timeMs(), timestamp, output);
        }
        if (!stops.isEmpty()) {
            suite(report.name(), stops, 0, "", "");
        }
        out.write("</testsuites>\n");
    }

    /** The cases share the send's time, since readers add theirs up. */
    private void suite(String title, List<JUnitCase> cases, double timeMs, String timestamp, String output)
            throws IOException {
        String name = unique(title, suiteNames);
        out.write("  <testsuite" + attribute("name", name) + counts(cases.stream()) + time(timeMs) + timestamp + ">\n");
        Map<String, Integer> caseNames = new HashMap<>();
        for (JUnitCase each : cases) {
            out.write(
                    "    <testcase" + attribute("name", unique(each.name(), caseNames)) + attribute("classname", name));
            out.write(time(timeMs / cases.size()));
            out.write(each.verdict() == Verdict.PASSED ? "/>\n" : ">\n      " + outcome(each) + "\n    </testcase>\n");
        }
        if (!output.isEmpty()) {
            out.write("    <system-out>" + escaped(output) + "</system-out>\n");
        }
        out.write("  </testsuite>\n");
    }

    private static String outcome(JUnitCase each) {
        if (each.verdict() == Verdict.SKIPPED) {
            return "<skipped" + (each.message().isEmpty() ? "" : attribute("message", each.message())) + "/>";
        }
        String element = each.verdict() == Verdict.ERROR ? "error" : "failure";
        String attributes = attribute("type", each.type()) + attribute("message", each.message());
        return "<" + element + attributes + ">" + escaped(each.detail()) + "</" + element + ">";
    }

    /** GitLab shows only one of the cases that share a name. */
    private static String unique(String name, Map<String, Integer> seen) {
        int count = seen.merge(name, 1, Integer::sum);
        return count == 1 ? name : unique(name + " #" + count, seen);
    }

    private static String counts(Stream<JUnitCase> cases) {
        Map<Verdict, Long> counts = cases.collect(Collectors.groupingBy(JUnitCase::verdict, Collectors.counting()));
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        return attribute("tests", Long.toString(all))
                + attribute("failures", counts.getOrDefault(Verdict.FAILED, 0L).toString())
                + attribute("errors", counts.getOrDefault(Verdict.ERROR, 0L).toString())
                + attribute("skipped", counts.getOrDefault(Verdict.SKIPPED, 0L).toString());
    }

    private static String time(double milliseconds) {
        return attribute("time", BigDecimal.valueOf(Math.round(milliseconds), 3).toPlainString());
    }

    /** A parser would turn an attribute's line breaks and tabs into spaces. */
    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    /** What XML can't hold even as a reference is spelt as in JavaScript. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(code -> {
            switch (code) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                case '\r' -> escaped.append("&#13;");
                default -> escaped.append(isAllowed(code) ? Character.toString(code) : "\\u%04x".formatted(code));
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int code) {
        boolean isNoCharacter = Character.getType(code) == Character.SURROGATE || code == 0xFFFE || code == 0xFFFF;
        return code == '\n' || code == '\t' || !(Character.isISOControl(code) || isNoCharacter);
    }
}
