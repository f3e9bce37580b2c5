package dev.dashbot.cli;

import dev.dashbot.cli.Output.Style;
import dev.dashbot.workspace.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a field's change. Of a text of several lines, those that both sides start and end with are cut short. */
record DiffView(Output out) {
    private static final int CONTEXT_LINES = 2;

    void print(Action.Difference difference) {
        List<String> before = lines(difference.before());
        List<String> after = lines(difference.after());
        String path = Terminal.plain(difference.path());
        if (before.size() <= 1 && after.size() <= 1) {
            before.forEach(line -> print(Style.RED, "- " + path + ": " + line));
            after.forEach(line -> print(Style.GREEN, "+ " + path + ": " + line));
            return;
        }
        int shared = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shared && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        int end = after.size() - tail;
        print(Style.DIM, path + (head > CONTEXT_LINES ? ", further down:" : ":"));
        after.subList(Math.max(0, head - CONTEXT_LINES), head).forEach(line -> print(Style.DIM, "  " + line));
        before.subList(head, before.size() - tail).forEach(line -> print(Style.RED, "- " + line));
        after.subList(head, end).forEach(line -> print(Style.GREEN, "+ " + line));
        after.subList(end, end + Math.min(tail, CONTEXT_LINES)).forEach(line -> print(Style.DIM, "  " + line));
    }

    private void print(Style style, String line) {
        out.line("  " + out.paint(style, line));
    }

    private static List<String> lines(@Nullable String text) {
        return text == null
                ? List.of()
                : List.of(Terminal.plainKeepingLines(text).split("\n", -1));
    }
}
