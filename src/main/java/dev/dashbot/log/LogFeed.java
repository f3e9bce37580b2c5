package dev.dashbot.log;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.LogEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the stored log, so that it hears of other processes' entries and clears as of this one's. */
public final class LogFeed implements AutoCloseable {
    private static final Logger TERMINAL = LoggerFactory.getLogger(LogFeed.class);

    /** Feels immediate, and gathers a burst into a few calls a second. */
    private static final long INTERVAL_MS = 250;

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

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("log-feed"));
    private final Store store;
    private final Audience audience;
    private LogTable.Position seen;

    @SuppressWarnings("FutureReturnValueIgnored") // poll() reports its own failures.
    public LogFeed(Store store, Audience audience) {
        this.store = store;
        this.audience = audience;
        seen = store.read(tables -> tables.log().position());
        timer.scheduleWithFixedDelay(this::poll, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private void poll() {
        try {
            LogTable.Position now = store.read(tables -> tables.log().position());
            if (!now.equals(seen) && audience.isListening()) {
                audience.tell(newsUpTo(now));
            }
            seen = now;
        } catch (RuntimeException e) {
            if (!timer.isShutdown()) {
                TERMINAL.error("The live log is delayed: it could not be read", e);
            }
        }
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
