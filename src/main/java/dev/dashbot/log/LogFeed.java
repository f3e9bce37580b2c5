package dev.dashbot.log;

import dev.dashbot.store.Follower;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.LogEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;

/** Follows the stored log, so that it hears of other processes' entries and clears as of this one's. */
public final class LogFeed implements AutoCloseable {
    /** More in one interval can't be read as they come. With the next, it keeps news well below a socket's buffer. */
    private static final int MAX_ENTRIES = 1000;

    private static final int MAX_CHARACTERS = 512 * 1024;

    /**
     * What has happened since the last news.
     *
     * @param entries oldest first
     * @param skipped whether entries before these were left out, as too many
     * @param cleared whether some or all earlier entries were deleted
     */
    public record News(List<LogEntry> entries, boolean skipped, boolean cleared) {}

    /** Is called on one thread, and must not block. */
    public interface Audience {
        /** While nobody listens, no entry is read. */
        boolean isListening();

        void tell(News news);
    }

    private final Follower follower;
    private final Store store;
    private final Audience audience;
    private LogTable.Position seen;

    public LogFeed(Store store, Audience audience) {
        this.store = store;
        this.audience = audience;
        seen = store.read(tables -> tables.log().position());
        follower = new Follower(store, "log", this::catchUp);
    }

    @Override
    public void close() {
        follower.close();
    }

    private void catchUp() {
        LogTable.Position now = store.read(tables -> tables.log().position());
        if (!now.equals(seen) && audience.isListening()) {
            audience.tell(newsUpTo(now));
        }
        seen = now;
    }

    private News newsUpTo(LogTable.Position now) {
        long count = now.lastId() - seen.lastId();
        Page.Range range = new Page.Range(OptionalLong.of(now.lastId() + 1), (int) Math.min(count, MAX_ENTRIES));
        Page<LogEntry> newest = store.read(tables -> tables.log().list(LogFilter.ALL, LogTable.Order.NEWEST, range));
        Deque<LogEntry> entries = new ArrayDeque<>();
        long characters = 0;
        for (LogEntry entry : newest.items()) {
            if (entry.id() <= seen.lastId() || characters > MAX_CHARACTERS) {
                break;
            }
            entries.addFirst(entry);
            characters += entry.characters();
        }
        boolean isSkipping = count > MAX_ENTRIES || (characters > MAX_CHARACTERS && entries.size() < count);
        return new News(List.copyOf(entries), isSkipping, now.clears() != seen.clears());
    }
}
