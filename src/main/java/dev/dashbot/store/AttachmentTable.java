package dev.dashbot.store;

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
                "INSERT INTO attachments (id, name, content) VALUES (?, ?, ?) ON CONFLICT (id) DO NOTHING",
                attachment.id(),
                attachment.name(),
                sealer.seal(attachment.bytes()));
        return attachment;
    }

    /** Without reading the file. */
    public Optional<String> name(String id) {
        return handle.select("SELECT name FROM attachments WHERE id = ?", id)
                .mapTo(String.class)
                .findOne();
    }

    /** Empty also for one that a lost key sealed. */
    public Optional<Attachment> find(String id) {
        return handle.select("SELECT name, content FROM attachments WHERE id = ?", id)
                .map((row, context) -> Map.entry(row.getString("name"), row.getBytes("content")))
                .findOne()
                .flatMap(row -> sealer.open(row.getValue()).map(bytes -> new Attachment(id, row.getKey(), bytes)));
    }
}
