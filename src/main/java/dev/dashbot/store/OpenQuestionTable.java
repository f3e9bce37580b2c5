package dev.dashbot.store;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The questions that some process is answering, at most one in a thread. The change log omits them. */
public final class OpenQuestionTable {
    /** {@code holder} names the process, which is taken for dead after {@code heldUntil}. */
    public record Open(String threadId, String questionId, String holder, Instant heldUntil) {}

    private final Handle handle;

    OpenQuestionTable(Handle handle) {
        this.handle = handle;
    }

    /** False if its thread has one already. */
    public boolean add(Open open) {
        String sql =
                "INSERT INTO open_questions (thread_id, question_id, holder, held_until) VALUES (?, ?, ?, ?) ON CONFLICT (thread_id) DO NOTHING";
        long heldUntil = open.heldUntil().toEpochMilli();
        return handle.execute(sql, open.threadId(), open.questionId(), open.holder(), heldUntil) == 1;
    }

    /** False if it was not open. */
    public boolean remove(String questionId) {
        return handle.execute("DELETE FROM open_questions WHERE question_id = ?", questionId) == 1;
    }

    /** False if it was closed, or held for longer, since it was read. */
    public boolean removeUnchanged(Open open) {
        String sql = "DELETE FROM open_questions WHERE question_id = ? AND held_until = ?";
        return handle.execute(sql, open.questionId(), open.heldUntil().toEpochMilli()) == 1;
    }

    public int holdUntil(String holder, Instant time) {
        return handle.execute("UPDATE open_questions SET held_until = ? WHERE holder = ?", time.toEpochMilli(), holder);
    }

    public List<Open> all() {
        return handle.select("SELECT thread_id, question_id, holder, held_until FROM open_questions")
                .map((row, context) -> new Open(
                        row.getString("thread_id"),
                        row.getString("question_id"),
                        row.getString("holder"),
                        Instant.ofEpochMilli(row.getLong("held_until"))))
                .list();
    }
}
