package dev.dashbot.assistant.action;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two versions of a script for a card. Of long ones, the lines that both start and end with are left out. */
final class ScriptDifference {
    private static final int CONTEXT_LINES = 1;

    private ScriptDifference() {}

    /** Both scripts are masked already. */
    static Action.Difference between(String path, String before, String after) {
        List<String> old = before.lines().toList();
        List<String> now = after.lines().toList();
        int shared = Math.max(before.length(), after.length()) > Preview.MAX_VALUE_LENGTH
                ? Math.min(old.size(), now.size())
                : 0;
        int head = 0;
        while (head < shared && old.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        head = Math.max(0, head - CONTEXT_LINES);
        tail = Math.max(0, tail - CONTEXT_LINES);
        return new Action.Difference(path, show(old, head, tail, "old"), show(now, head, tail, "new"));
    }

    private static @Nullable String show(List<String> lines, int head, int tail, String side) {
        if (lines.isEmpty()) {
            return null;
        }
        String middle = String.join("\n", lines.subList(head, lines.size() - tail));
        String cut = middle.length() > Preview.MAX_VALUE_LENGTH
                ? "\n… %d more characters of the %s script are not shown"
                        .formatted(middle.length() - Preview.MAX_VALUE_LENGTH, side)
                : "";
        return (head == 0 ? "" : unchanged(head) + "\n")
                + Texts.shorten(middle, Preview.MAX_VALUE_LENGTH)
                + cut
                + (tail == 0 ? "" : "\n" + unchanged(tail));
    }

    private static String unchanged(int lines) {
        return "… " + Texts.count(lines, "unchanged line");
    }
}
