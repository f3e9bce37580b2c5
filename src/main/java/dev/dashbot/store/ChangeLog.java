package dev.dashbot.store;

import dev.dashbot.base.Problem;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The finished changes, in commit order. */
final class ChangeLog {
    record Logged(long seq, boolean undoable, @Nullable String undoneBy) {}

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
                .orElseThrow(() -> Problem.notFound("change", id));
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

    /** The ids of what the changes after {@code from}, up to {@code to}, touched. */
    Map<Kind, Set<String>> touched(long from, long to) {
        Map<Kind, Set<String>> ids = new EnumMap<>(Kind.class);
        handle.select("SELECT kind, entity_id FROM change_entries WHERE change_seq > ? AND change_seq <= ?", from, to)
                .map((row, context) -> Map.entry(Kind.of(row.getString("kind")), row.getString("entity_id")))
                .forEach(entry -> ids.computeIfAbsent(entry.getKey(), kind -> new LinkedHashSet<>())
                        .add(entry.getValue()));
        return ids;
    }

    void markUndone(long seq, String byId) {
        handle.execute("UPDATE changes SET undone_by = ? WHERE seq = ?", byId, seq);
    }
}
