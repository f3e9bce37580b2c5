package dev.dashbot.log;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.LogEntry;
import java.util.ArrayList;
import java.util.List;

/** The entries that wait for the disk. Once it is full it only counts. Safe for many threads at once. */
final class Backlog {
    /** Some seconds of the busiest run, and a few megabytes of the heap. */
    static final int MAX_ENTRIES = 20_000;

    private static final long MAX_CHARACTERS = 8L * 1024 * 1024;

    private List<LogEntry> entries = new ArrayList<>();
    private long characters;
    private long dropped;

    /** Returns whether this is the first entry since they were last taken. */
    synchronized boolean add(LogEntry entry) {
        if (entries.size() >= MAX_ENTRIES || characters >= MAX_CHARACTERS) {
            dropped++;
            return false;
        }
        entries.add(entry);
        characters += entry.characters();
        return entries.size() == 1;
    }

    /** All that wait, and last a warning if some were dropped. */
    synchronized List<LogEntry> take() {
        List<LogEntry> taken = entries;
        if (dropped > 0) {
            taken.add(gap(dropped, "they came faster than the disk took them"));
        }
        entries = new ArrayList<>();
        characters = 0;
        dropped = 0;
        return taken;
    }

    /** The entry that stands where others are missing. */
    static LogEntry gap(long count, String reason) {
        String message = "Dropped %s of the log here: %s.".formatted(Texts.count(count, "line"), reason);
        return LogEntry.of(LogEntry.Level.WARN, LogEntry.Source.SYSTEM, "", message, "");
    }
}
