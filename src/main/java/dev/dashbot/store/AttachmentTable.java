package dev.dashbot.store;

import dev.dashbot.base.Times;
import dev.dashbot.secret.Sealer;
import dev.dashbot.workspace.Attachment;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Files, all sealed, since a collection or a key file may be among them. They never change, so the log omits them. */
public final class AttachmentTable {
    private final Handle handle;
    private final Sealer sealer;

    AttachmentTable(Handle handle, Sealer sealer) {
        this.sealer = sealer;
        this.handle = handle;
    }

    /** One whose id is taken is stored already, since an id is random or follows from the content. */
    public Attachment add(Attachment attachment) {
        handle.execute(
                "INSERT INTO attachments (id, name, content, needed_at) VALUES (?, ?, ?, ?)"
                        + " ON CONFLICT (id) DO UPDATE SET needed_at = excluded.needed_at WHERE attachments.needed_at IS NOT NULL",
                attachment.id(),
                attachment.name(),
                sealer.seal(attachment.bytes()),
                Times.now());
        return attachment;
    }

    /** Adds a file that is kept for as long as the reply is. */
    public void addFor(String messageId, Attachment attachment) {
        handle.execute(
                "INSERT INTO reply_attachments (message_id, attachment_id) VALUES (?, ?) ON CONFLICT DO NOTHING",
                messageId,
                add(attachment).id());
    }

    /** Without reading the file. */
    public Optional<String> name(String id) {
        return handle.select("SELECT name FROM attachments WHERE id = ?", id)
                .mapTo(String.class)
                .findOne();
    }

    /** Roughly, in bytes, without reading the file; 0 if there is none. */
    public long size(String id) {
        return handle.select("SELECT LENGTH(content) FROM attachments WHERE id = ?", id)
                .mapTo(Long.class)
                .findOne()
                .orElse(0L);
    }

    /** Empty also for one that a lost key sealed. */
    public Optional<Attachment> find(String id) {
        return handle.select("SELECT name, content FROM attachments WHERE id = ?", id)
                .map((row, context) -> Map.entry(row.getString("name"), row.getBytes("content")))
                .findOne()
                .flatMap(row -> sealer.open(row.getValue()).map(bytes -> new Attachment(id, row.getKey(), bytes)));
    }
}
