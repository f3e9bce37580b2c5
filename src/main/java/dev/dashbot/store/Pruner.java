package dev.dashbot.store;

import dev.dashbot.base.Json;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Removes what is past its {@link Retention}. It finds that in reads and removes it in small writes, so it holds up
 * nobody, and several processes may prune at once.
 */
public final class Pruner {
    private static final int ROWS_PER_WRITE = 200;

    /** A send may hold 64 MiB. */
    private static final int SENDS_PER_WRITE = 10;

    private static final String SURPLUS_SENDS = """
        SELECT id FROM (
            SELECT id, place, SUM(CASE WHEN place <= ? THEN bytes ELSE 0 END) OVER (ORDER BY seq DESC) AS total
            FROM (
                SELECT id, seq, OCTET_LENGTH(document) + COALESCE(OCTET_LENGTH(request), 0) + LENGTH(content) AS bytes,
                    ROW_NUMBER() OVER (PARTITION BY request_id ORDER BY seq DESC) AS place
                FROM exchanges JOIN response_bodies ON exchange_id = id
            ) AS sized
        ) AS summed
        WHERE place > ? OR (place > 1 AND total > ?)""";

    private static final String SURPLUS_PROMPTS = """
        SELECT id FROM (
            SELECT id, ROW_NUMBER() OVER (ORDER BY seq DESC) AS place FROM prompts JOIN messages ON id = message_id
        ) AS placed
        WHERE place > ?""";

    private static final String USES_OF_FILE = """
        SELECT 1 FROM reply_attachments WHERE attachment_id = :id
        UNION ALL SELECT 1 FROM requests WHERE document LIKE :pattern ESCAPE '!'
        UNION ALL SELECT 1 FROM specs WHERE document LIKE :pattern ESCAPE '!'
        UNION ALL SELECT 1 FROM messages WHERE document LIKE :pattern ESCAPE '!'
        UNION ALL SELECT 1 FROM change_entries
            WHERE old_document LIKE :pattern ESCAPE '!' OR new_document LIKE :pattern ESCAPE '!'
        LIMIT 1""";

    private final Store store;
    private final Retention retention;

    public Pruner(Store store, Retention retention) {
        this.store = store;
        this.retention = retention;
    }

    /** Ends early if its thread is interrupted. Each step frees what kept the next one's rows in use. */
    public void prune(Instant now) {
        String cutOff = now.minus(retention.age()).toString();
        pruneSends();
        prunePrompts();
        pruneChanges(cutOff);
        List.of(Kind.REQUEST, Kind.ENVIRONMENT, Kind.FOLDER, Kind.SPEC).forEach(this::pruneDeleted);
        pruneFiles(cutOff, now);
        if (store.read(Tables::changesSincePruning) > 0) {
            store.write(tables -> tables.handle().execute("UPDATE change_counter SET last_pruning = last_seq"));
        }
    }

    private void pruneSends() {
        int count = retention.sendsPerRequest();
        List<String> surplus = find(String.class, SURPLUS_SENDS, count, count, retention.historyBytes());
        inWrites(surplus, SENDS_PER_WRITE, (tables, ids) -> {
            delete(tables, "exchanges", "id", ids);
            ids.forEach(id -> tables.change().touched(Kind.EXCHANGE, id));
        });
    }

    private void prunePrompts() {
        List<String> surplus = find(String.class, SURPLUS_PROMPTS, retention.prompts());
        inWrites(surplus, ROWS_PER_WRITE, (tables, ids) -> delete(tables, "prompts", "message_id", ids));
    }

    private void pruneChanges(String cutOff) {
        String sql = "SELECT seq FROM changes WHERE created_at < ? OR (NOT undoable AND seq <= ?)";
        List<Long> old = find(Long.class, sql, cutOff, lastSeq() - retention.changes());
        inWrites(old, ROWS_PER_WRITE, (tables, seqs) -> {
            long newest = Collections.max(seqs);
            delete(tables, "changes", "seq", seqs);
            tables.handle().execute("UPDATE change_counter SET pruned_seq = ? WHERE pruned_seq < ?", newest, newest);
        });
    }

    /** What is deleted stays for as long as a change that could bring it back does. */
    private void pruneDeleted(Kind kind) {
        String table = kind.id() + "s";
        long seen = lastSeq();
        String forgotten =
                "SELECT id FROM " + table + " WHERE deleted EXCEPT SELECT entity_id FROM change_entries WHERE kind = ?";
        String removal = "DELETE FROM " + table + " WHERE id = ? AND deleted"
                + " AND id NOT IN (SELECT entity_id FROM change_entries WHERE change_seq > ?)";
        inWrites(find(String.class, forgotten, kind.id()), 1, (tables, ids) -> {
            if (tables.handle().execute(removal, ids.get(0), seen) == 1 && kind == Kind.REQUEST) {
                delete(tables, "messages", "thread_id", ids);
            }
        });
    }

    /** A file that is in use is not looked at again for a whole period. */
    private void pruneFiles(String cutOff, Instant now) {
        for (String id : find(String.class, "SELECT id FROM attachments WHERE needed_at < ?", cutOff)) {
            // The search is long, so writers wait for it only before a file is deleted.
            boolean wasInUse = store.read(tables -> isInUse(tables, id));
            inWrites(List.of(id), 1, (tables, ids) -> {
                if (wasInUse || isInUse(tables, id)) {
                    tables.handle().execute("UPDATE attachments SET needed_at = ? WHERE id = ?", now.toString(), id);
                } else {
                    tables.handle().execute("DELETE FROM attachments WHERE id = ? AND needed_at < ?", id, cutOff);
                }
            });
        }
    }

    private static boolean isInUse(Tables tables, String fileId) {
        return tables.handle()
                .createQuery(USES_OF_FILE)
                .bind("id", fileId)
                .bind("pattern", "%" + Json.escape(fileId).replaceAll("[!%_]", "!$0") + "%")
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    private long lastSeq() {
        return store.read(tables -> tables.changeLog().lastSeq());
    }

    private <T> List<T> find(Class<T> type, String sql, Object... arguments) {
        return store.read(
                tables -> tables.handle().select(sql, arguments).mapTo(type).list());
    }

    private <T> void inWrites(List<T> keys, int perWrite, BiConsumer<Tables, List<T>> remove) {
        for (int from = 0; from < keys.size() && !Thread.currentThread().isInterrupted(); from += perWrite) {
            List<T> some = keys.subList(from, Math.min(keys.size(), from + perWrite));
            store.write(tables -> {
                remove.accept(tables, some);
                return some;
            });
        }
    }

    private static void delete(Tables tables, String table, String column, List<?> keys) {
        tables.handle()
                .createUpdate("DELETE FROM " + table + " WHERE " + column + " IN (<keys>)")
                .bindList("keys", keys)
                .execute();
    }
}
