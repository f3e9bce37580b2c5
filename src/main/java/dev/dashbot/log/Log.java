package dev.dashbot.log;

import dev.dashbot.workspace.LogEntry;

/** Takes entries from any thread, and never waits for the disk. */
public interface Log {
    Log NONE = entry -> {};

    void add(LogEntry entry);
}
