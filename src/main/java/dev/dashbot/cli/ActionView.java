package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.assistant.action.CaseList;
import dev.dashbot.assistant.action.ImportPlan;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.cases.ShownCase;
import dev.dashbot.cli.Output.Style;
import dev.dashbot.workspace.Action;
import java.util.List;
import java.util.stream.Stream;

/** Prints an action: an edit as a diff, and anything else as what it holds. */
record ActionView(Output out, boolean showsIds) {

    private static final int MAX_OPERATIONS = 20;

    /** Whether applying it changes the workspace. */
    static boolean isEdit(Action action) {
        return !action.preview().isEmpty() || action.action().equals(ImportPlan.ACTION);
    }

    void print(Action action) {
        boolean hasId = showsIds && isEdit(action);
        out.line("\n" + out.paint(Style.BOLD, Terminal.plain(title(action)))
                + (hasId ? "  " + out.paint(Style.DIM, action.id()) : ""));
        JsonNode value = action.value();
        switch (action.action()) {
            case ImportPlan.ACTION -> printOperations(value.path("operations"));
            case CaseList.ACTION ->
                Stream.of(Json.read(value, ShownCase[].class)).forEach(this::printCase);
            case "show_languages" ->
                printText(
                        value.isArray()
                                ? value.valueStream().map(JsonNode::asText).collect(joining(", "))
                                : action.valueText());
            case "add_test" ->
                new DiffView(out).print(new Action.Difference("postResponseScript", null, action.valueText()));
            default -> {
                action.preview().forEach(new DiffView(out)::print);
                if (action.preview().isEmpty() && !value.isNull()) {
                    printText(action.valueText());
                }
            }
        }
        printCheck(action.check());
        String warning = action.meta().getOrDefault("warning", "");
        if (!warning.isEmpty()) {
            out.line("  " + out.paint(Style.YELLOW, "Warning:") + " " + Terminal.plain(warning));
        }
    }

    private static String title(Action action) {
        String field = action.field();
        String title = switch (action.action()) {
            case "apply_curl", "apply_openapi" ->
                field.equals("apply_to_new") ? "Create a request" : "Replace the request";
            case ImportPlan.ACTION ->
                "Import " + Texts.count(action.value().path("operations").size(), "request");
            case CaseList.ACTION -> "Cases";
            case "code" -> "Code: " + action.meta().getOrDefault("language", field);
            case "download_doc" -> "Documentation: " + field;
            case "show_languages" -> "Languages";
            case "add_test" -> "Add test " + action.meta().getOrDefault("name", "");
            case "other" -> "Note";
            default -> {
                String words =
                        action.action().replace('_', ' ').replace("url", "URL").replace("param", "parameter");
                yield Texts.capitalised(words) + " " + field;
            }
        };
        return title.strip();
    }

    private void printOperations(JsonNode operations) {
        List<JsonNode> shown = operations.valueStream().limit(MAX_OPERATIONS).toList();
        Column methods = Column.of(
                shown.stream().map(operation -> operation.path("method").asText()));
        for (JsonNode operation : shown) {
            String line = methods.cell(operation.path("method").asText())
                    + Terminal.plain(operation.path("path").asText());
            out.line(
                    operation.path("imported").asBoolean()
                            ? "    " + line
                            : "  " + out.paint(Style.GREEN, "+ " + line));
        }
        if (operations.size() > shown.size()) {
            out.line("    and " + (operations.size() - shown.size()) + " more");
        }
    }

    private void printCase(ShownCase shown) {
        ShownCase.Result result = shown.result();
        String name = Terminal.plain(shown.name());
        if (result == null) {
            String statuses = shown.accepts().stream().map(String::valueOf).collect(joining(" or "));
            out.line("  " + name + ": expects " + statuses);
            out.line("    "
                    + out.paint(
                            Style.DIM, Terminal.plainKeepingLines(shown.curl()).replace("\n", "\n    ")));
        } else {
            String mark = result.passed() ? out.paint(Style.GREEN, "✓") : out.paint(Style.RED, "✗");
            out.line("  " + mark + " " + name + ": " + Terminal.plain(result.detail()));
        }
    }

    /** Unindented, so that it can be copied. */
    private void printText(String text) {
        out.line(Terminal.plainKeepingLines(text).stripTrailing());
    }

    private void printCheck(Action.Check check) {
        String detail = Terminal.plain(check.detail());
        switch (check.status()) {
            case Action.Check.VERIFIED -> out.line("  " + out.paint(Style.GREEN, "✓ Verified:") + " " + detail);
            case Action.Check.FAILED -> out.line("  " + out.paint(Style.RED, "✗ Failed:") + " " + detail);
            default -> out.print(detail.isEmpty() ? "" : "  " + out.paint(Style.DIM, detail) + "\n");
        }
    }
}
