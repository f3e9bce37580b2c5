package dev.dashbot.log;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Texts;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.LogEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The log in the workspace's database. Entries are written in batches, and before this process reads any. */
public final class StoredLog implements Log, AutoCloseable {
    private static final Logger TERMINAL = LoggerFactory.getLogger(StoredLog.class);

    static final int MAX_MESSAGE_LENGTH = 16_000;

    /** Enough for a stack trace with its causes. */
    static final int MAX_DETAIL_LENGTH = 32_000;

    /** How long entries gather, which bounds a busy run to a few commits a second. */
    private static final long DELAY_MS = 150;

    /** Keeps a transaction to some milliseconds, so that other writers get their turns during a flood. */
    private static final int BATCH_SIZE = 1000;

    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, new DaemonThreads("log"), new ThreadPoolExecutor.DiscardPolicy());
    private final Backlog backlog = new Backlog();
    private final Store store;

    /** The entries that the database has refused since it last took any. */
    private long lost;

    public StoredLog(Store store) {
        this.store = store;
        timer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // flush() reports its own failures.
    public void add(LogEntry entry) {
        LogEntry bounded = entry.withTexts(
                Texts.shorten(entry.message(), MAX_MESSAGE_LENGTH), Texts.shorten(entry.detail(), MAX_DETAIL_LENGTH));
        if (backlog.add(bounded)) {
            timer.schedule(this::flush, DELAY_MS, TimeUnit.MILLISECONDS);
        }
    }

    public Page<LogEntry> list(LogFilter filter, LogTable.Order order, Page.Range range) {
        flush();
        return store.read(tables -> tables.log().list(filter, order, range));
    }

    /** Returns how many entries went. */
    public int clear(LogFilter filter) {
        flush();
        return store.writeLog(log -> log.clear(filter));
    }

    /** Writes what is left. Close it before its store. */
    @Override
    public void close() {
        timer.shutdown();
        flush();
    }

    private synchronized void flush() {
        List<LogEntry> entries = backlog.take();
        int done = 0;
        try {
            while (done < entries.size()) {
                int end = Math.min(entries.size(), done + BATCH_SIZE);
                write(entries.subList(done, end));
                done = end;
            }
        } catch (RuntimeException e) {
            if (lost == 0) {
                TERMINAL.error("The log can't be written, and drops its entries until it can", e);
            }
            lost += entries.size() - done;
        }
    }

    private void write(List<LogEntry> entries) {
        List<LogEntry> batch = new ArrayList<>(entries);
        if (lost > 0) {
            batch.add(0, Backlog.gap(lost, "the database could not be written"));
        }
        store.writeLog(log -> log.append(batch));
        lost = 0;
    }
}
