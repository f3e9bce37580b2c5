package dev.dashbot.log;

import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.LogEntry;
import java.util.List;
import java.util.OptionalLong;

/** A place in the log, from which a piece of work reads what was written meanwhile. */
public record LogMark(StoredLog log, long lastId) {
    public static LogMark now(Store store, StoredLog log) {
        return new LogMark(log, store.read(tables -> tables.log().position()).lastId());
    }

    /** Oldest first. */
    public List<LogEntry> since(LogFilter filter) {
        return log.list(filter, LogTable.Order.OLDEST, new Page.Range(OptionalLong.of(lastId), LogTable.MAX_ENTRIES))
                .items();
    }
}
