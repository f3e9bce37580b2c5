package dev.dashbot.store;

import dev.dashbot.workspace.LogEntry;
import java.util.Set;

/**
 * Which entries of the log are meant. A part that is empty lets all through.
 *
 * @param text is looked for in the message and the detail, in any letter case
 */
public record LogFilter(Set<LogEntry.Level> levels, Set<LogEntry.Source> sources, String requestId, String text) {
    public static final LogFilter ALL = new LogFilter(Set.of(), Set.of(), "", "");
}
