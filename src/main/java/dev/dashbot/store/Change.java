package dev.dashbot.store;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Times;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The change that a transaction is making. Tables report what they touch, and it ends up in the log. */
final class Change {
    /** One thing that was touched. A null document means that it did not exist, or that the change keeps none. */
    record Entry(
            Kind kind,
            String entityId,
            @Nullable String oldDocument,
            @Nullable String newDocument) {}

    private final String id = Ids.next();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Handle handle;
    private final long seq;
    private final boolean undoable;
    private final String author;

    private Change(Handle handle, long seq, boolean undoable, String author) {
        this.handle = handle;
        this.seq = seq;
        this.undoable = undoable;
        this.author = author;
    }

    /** Must come first in its transaction: it takes the lock that orders writers across processes. */
    static Change begin(Handle handle, boolean undoable, String author) {
        handle.execute("UPDATE change_counter SET last_seq = last_seq + 1");
        return new Change(handle, new ChangeLog(handle).lastSeq(), undoable, author);
    }

    String id() {
        return id;
    }

    void touched(Kind kind, String entityId) {
        touched(kind, entityId, null, null);
    }

    /** Touching a thing twice keeps its first old document and its last new one. */
    void touched(Kind kind, String entityId, @Nullable String oldDocument, @Nullable String newDocument) {
        Entry entry =
                undoable ? new Entry(kind, entityId, oldDocument, newDocument) : new Entry(kind, entityId, null, null);
        entries.merge(
                kind + " " + entityId,
                entry,
                (first, last) -> new Entry(kind, entityId, first.oldDocument(), last.newDocument()));
    }

    void finish() {
        if (entries.isEmpty()) {
            return;
        }
        handle.execute(
                "INSERT INTO changes (seq, id, created_at, undoable, author) VALUES (?, ?, ?, ?, ?)",
                seq,
                id,
                Times.now(),
                undoable,
                author);
        try (PreparedBatch batch = handle.prepareBatch(
                "INSERT INTO change_entries (change_seq, kind, entity_id, old_document, new_document) VALUES (?, ?, ?, ?, ?)")) {
            for (Entry entry : entries.values()) {
                batch.bind(0, seq)
                        .bind(1, entry.kind().id())
                        .bind(2, entry.entityId())
                        .bind(3, entry.oldDocument())
                        .bind(4, entry.newDocument())
                        .add();
            }
            batch.execute();
        }
    }
}
