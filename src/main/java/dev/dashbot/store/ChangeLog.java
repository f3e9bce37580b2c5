package dev.dashbot.store;

import dev.dashbot.base.Problem;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The finished changes, in commit order. */
final class ChangeLog {
    record Logged(long seq, boolean undoable, @Nullable String undoneBy) {}

    /** Of each request's sends, the last stands for the rest. */
    private static final String EVERYTHING = """
        SELECT 'request' AS kind, id AS entity_id FROM requests
        UNION ALL SELECT 'environment', id FROM environments
        UNION ALL SELECT 'folder', id FROM folders
        UNION ALL SELECT 'spec', id FROM specs
        UNION ALL SELECT 'thread', id FROM requests
        UNION ALL SELECT 'thread', 'global'
        UNION ALL SELECT 'exchange', id FROM exchanges WHERE seq IN (SELECT MAX(seq) FROM exchanges GROUP BY request_id)
        UNION ALL SELECT 'token', id FROM tokens
                    UNION ALL SELECT 'access', ''
            UNION ALL SELECT 'settings', name FROM settings""";

    private final Handle handle;

    ChangeLog(Handle handle) {
        this.handle = handle;
    }

    long lastSeq() {
        return handle.createQuery("SELECT last_seq FROM change_counter")
                .mapTo(Long.class)
                .one();
    }

    Logged get(String id) {
        return handle.select("SELECT seq, undoable, undone_by FROM changes WHERE id = ?", id)
                .map((row, context) ->
                        new Logged(row.getLong("seq"), row.getBoolean("undoable"), row.getString("undone_by")))
                .findOne()
                .orElseThrow(() -> new Problem(
                        Problem.Kind.NOT_FOUND,
                        "not_found",
                        "There is no change with the id \"%s\". A change can be undone for %d days; after that, make the edit by hand."
                                .formatted(id, Retention.STANDARD.age().toDays())));
    }

    List<String> requestIds(String changeId) {
        String sql = "SELECT entity_id FROM change_entries JOIN changes ON seq = change_seq WHERE id = ? AND kind = ?";
        return handle.select(sql, changeId, Kind.REQUEST.id())
                .mapTo(String.class)
                .list();
    }

    List<Change.Entry> entries(long seq) {
        return handle.select(
                        "SELECT kind, entity_id, old_document, new_document FROM change_entries WHERE change_seq = ?",
                        seq)
                .map((row, context) -> new Change.Entry(
                        Kind.of(row.getString("kind")),
                        row.getString("entity_id"),
                        row.getString("old_document"),
                        row.getString("new_document")))
                .list();
    }

    /**
     * The ids of what the changes after {@code from}, up to {@code to}, touched. If some of them are pruned, everything
     * counts as touched.
     */
    Map<Kind, Set<String>> touched(long from, long to) {
        Map<Kind, Set<String>> ids = new EnumMap<>(Kind.class);
        collect(
                handle.select(
                        "SELECT kind, entity_id FROM change_entries WHERE change_seq > ? AND change_seq <= ?",
                        from,
                        to),
                ids);
        // Asked last, so that pruning in between is noticed.
        if (from
                < handle.select("SELECT pruned_seq FROM change_counter")
                        .mapTo(Long.class)
                        .one()) {
            collect(handle.select(EVERYTHING), ids);
        }
        return ids;
    }

    private static void collect(Query touched, Map<Kind, Set<String>> ids) {
        touched.map((row, context) -> Map.entry(Kind.of(row.getString("kind")), row.getString("entity_id")))
                .forEach(entry -> ids.computeIfAbsent(entry.getKey(), kind -> new LinkedHashSet<>())
                        .add(entry.getValue()));
    }

    void markUndone(long seq, String byId) {
        handle.execute("UPDATE changes SET undone_by = ? WHERE seq = ?", byId, seq);
    }
}
