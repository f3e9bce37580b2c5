package dev.dashbot.store;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.LogEntry;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** The log's entries. Adding some drops the oldest that no longer fit. */
public final class LogTable {
    public static final int MAX_ENTRIES = 50_000;

    /** Room for all of them at the length of a few lines each, and little enough for a page to hold. */
    public static final long MAX_CHARACTERS = 32L * 1024 * 1024;

    public enum Order {
        OLDEST,
        NEWEST
    }

    /** How far the log has come: the last id given out, and how often entries were cleared. */
    public record Position(long lastId, long clears) {}

    private final Handle handle;

    LogTable(Handle handle) {
        this.handle = handle;
    }

    public Position position() {
        return handle.createQuery("SELECT last_seq, clears FROM log_counter")
                .map((row, context) -> new Position(row.getLong("last_seq"), row.getLong("clears")))
                .one();
    }

    /** A cursor is an entry's id. */
    public Page<LogEntry> list(LogFilter filter, Order order, Page.Range range) {
        boolean isNewestFirst = order == Order.NEWEST;
        String rest = isNewestFirst ? "seq < :after ORDER BY seq DESC" : "seq > :after ORDER BY seq";
        Query query = handle.createQuery("SELECT seq, document FROM log_entries WHERE %s AND %s LIMIT :limit"
                        .formatted(condition(filter), rest))
                .bindMap(arguments(filter))
                .bind("after", range.after().orElse(isNewestFirst ? Long.MAX_VALUE : 0));
        return Page.of(query, range, document -> Json.read(document, LogEntry.class));
    }

    /** Gives each entry the next id. Must come first in its transaction: it takes the lock that orders writers. */
    public Position append(List<LogEntry> entries) {
        long characters = entries.stream().mapToLong(LogEntry::characters).sum();
        handle.execute(
                "UPDATE log_counter SET last_seq = last_seq + ?, written = written + ?", entries.size(), characters);
        Position end = position();
        long written = handle.createQuery("SELECT written FROM log_counter")
                .mapTo(Long.class)
                .one();
        insert(entries, end.lastId() - entries.size() + 1, written - characters);
        handle.execute(
                "DELETE FROM log_entries WHERE seq < (SELECT seq FROM log_entries WHERE seq > ? AND written >= ? ORDER BY seq LIMIT 1)",
                end.lastId() - MAX_ENTRIES,
                written - MAX_CHARACTERS);
        return end;
    }

    /** Returns how many entries went. */
    public int clear(LogFilter filter) {
        handle.execute("UPDATE log_counter SET clears = clears + 1");
        return handle.createUpdate("DELETE FROM log_entries WHERE " + condition(filter))
                .bindMap(arguments(filter))
                .execute();
    }

    private void insert(List<LogEntry> entries, long firstId, long writtenBefore) {
        long id = firstId;
        long written = writtenBefore;
        try (PreparedBatch batch = handle.prepareBatch(
                "INSERT INTO log_entries (seq, written, level, source, request_id, folded, document) VALUES (?, ?, ?, ?, ?, ?, ?)")) {
            for (LogEntry entry : entries) {
                batch.add(
                        id,
                        written,
                        entry.level().name(),
                        entry.source().name(),
                        entry.requestId(),
                        fold(entry.message() + "\n" + entry.detail()),
                        Json.write(entry.withId(id)));
                id++;
                written += entry.characters();
            }
            batch.execute();
        }
    }

    private static String condition(LogFilter filter) {
        return oneOf("level", filter.levels())
                + oneOf("source", filter.sources())
                + "(:request = '' OR request_id = :request) AND (:pattern = '%%' OR folded LIKE :pattern ESCAPE '!')";
    }

    private static String oneOf(String column, Set<? extends Enum<?>> values) {
        return values.isEmpty()
                ? ""
                : values.stream().map(Enum::name).collect(joining("', '", column + " IN ('", "') AND "));
    }

    private static Map<String, String> arguments(LogFilter filter) {
        String literal = fold(filter.text()).replaceAll("[!%_]", "!$0");
        return Map.of("request", withoutNul(filter.requestId()), "pattern", "%" + literal + "%");
    }

    /** Lower case alone would keep "ß" from "SS", and spell a sigma by its place in the word. */
    private static String fold(String text) {
        return Normalizer.normalize(withoutNul(text), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
    }

    /** SQLite stops comparing at a NUL, and PostgreSQL refuses one. */
    private static String withoutNul(String text) {
        return text.replace('\0', '␀');
    }
}
