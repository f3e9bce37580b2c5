package dev.dashbot.store;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;

/** The threads. A reply is read with its actions as they stand now. */
public final class MessageTable {
    private final Tables tables;

    MessageTable(Tables tables) {
        this.tables = tables;
    }

    /** Appends the message to its thread. A reply's actions are added through {@link ActionTable}. */
    public <M extends Message> M add(M message) {
        Message bare = message instanceof Message.Reply reply ? reply.withActions(List.of()) : message;
        tables.handle()
                .execute(
                        "INSERT INTO messages (id, seq, thread_id, document) VALUES (?, (SELECT COALESCE(MAX(seq), 0) + 1 FROM messages), ?, ?)",
                        message.id(),
                        message.threadId(),
                        Json.write(bare));
        tables.change().touched(Kind.THREAD, message.threadId());
        return message;
    }

    /** Appends a masked question, and keeps what was typed for {@link #recent}. */
    public Message.Question add(Message.Question question, String typed) {
        add(question);
        if (!typed.equals(question.text())) {
            tables.handle()
                    .execute(
                            "UPDATE messages SET typed = ? WHERE id = ?",
                            tables.sealer().seal(typed),
                            question.id());
        }
        return question;
    }

    public boolean exists(String id) {
        return tables.handle()
                .select("SELECT id FROM messages WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .isPresent();
    }

    /** Oldest first. */
    public Page<Message> list(String threadId, Page.Range range) {
        String sql =
                "SELECT seq, document FROM messages WHERE thread_id = :thread AND seq > :after ORDER BY seq LIMIT :limit";
        return Page.of(
                tables.handle()
                        .createQuery(sql)
                        .bind("thread", threadId)
                        .bind("after", range.after().orElse(0)),
                range,
                this::parse);
    }

    /** The messages of all threads, newest first, and without their actions. */
    public Page<Message> newest(Page.Range range) {
        String sql = "SELECT seq, document FROM messages WHERE seq < :after ORDER BY seq DESC LIMIT :limit";
        return Page.of(
                tables.handle().createQuery(sql).bind("after", range.after().orElse(Long.MAX_VALUE)),
                range,
                document -> Json.read(document, Message.class));
    }

    /** The whole thread, oldest first. */
    public List<Message> all(String threadId) {
        return tables
                .handle()
                .select("SELECT document FROM messages WHERE thread_id = ? ORDER BY seq", threadId)
                .mapTo(String.class)
                .list()
                .stream()
                .map(this::parse)
                .toList();
    }

    /** At most {@code count} messages, newest first. Questions are as they were typed, credentials unmasked. */
    public List<Message> recent(String threadId, int count) {
        return tables.handle()
                .select(
                        "SELECT document, typed FROM messages WHERE thread_id = ? ORDER BY seq DESC LIMIT ?",
                        threadId,
                        count)
                .map((row, context) -> {
                    Message message = parse(row.getString("document"));
                    Optional<String> typed =
                            Optional.ofNullable(row.getString("typed")).flatMap(tables.sealer()::open);
                    return message instanceof Message.Question question && typed.isPresent()
                            ? question.withText(typed.get())
                            : message;
                })
                .list();
    }

    /** Deletes the thread's messages and their actions, and gives the number of messages. What was applied stays. */
    public int clear(String threadId) {
        tables.change().touched(Kind.THREAD, threadId);
        return tables.handle().execute("DELETE FROM messages WHERE thread_id = ?", threadId);
    }

    /** The caller tells the change log of its thread. */
    public void delete(String id) {
        tables.handle().execute("DELETE FROM messages WHERE id = ?", id);
    }

    /** Keeps what a model was sent for a reply, as JSON. */
    public void addPrompts(String messageId, String document) {
        tables.handle().execute("INSERT INTO prompts (message_id, document) VALUES (?, ?)", messageId, document);
    }

    public Optional<String> prompts(String messageId) {
        return tables.handle()
                .select("SELECT document FROM prompts WHERE message_id = ?", messageId)
                .mapTo(String.class)
                .findOne();
    }

    private Message parse(String document) {
        Message message = Json.read(document, Message.class);
        return message instanceof Message.Reply reply
                ? reply.withActions(tables.actions().shown(reply.id()))
                : message;
    }
}
