package dev.dashbot.store;

import dev.dashbot.workspace.Attachment;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The files that bodies refer to. They never change, so the change log has nothing to say of them. */
public final class AttachmentTable {
    private final Handle handle;

    AttachmentTable(Handle handle) {
        this.handle = handle;
    }

    public Attachment add(Attachment attachment) {
        handle.execute(
                "INSERT INTO attachments (id, name, content) VALUES (?, ?, ?)",
                attachment.id(),
                attachment.name(),
                attachment.bytes());
        return attachment;
    }

    public Optional<Attachment> find(String id) {
        return handle.select("SELECT name, content FROM attachments WHERE id = ?", id)
                .map((row, context) -> new Attachment(id, row.getString("name"), row.getBytes("content")))
                .findOne();
    }
}
