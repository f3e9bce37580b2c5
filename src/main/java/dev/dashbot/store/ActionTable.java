package dev.dashbot.store;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Action;
import java.util.List;

/** The actions that replies offer. */
public final class ActionTable {
    /** An action with what applying it needs. The plan may hold credentials, and is never shown. */
    public record Stored(Action action, String threadId, String plan) {
        /** Throws a {@link Problem} for a plan that a lost key sealed. */
        public <T> T plan(Class<T> type) {
            if (plan.isEmpty()) {
                throw Problem.conflict(
                        "stale_action",
                        "This was proposed before the secret key was replaced, and can't be read. Ask again.");
            }
            return Json.read(plan, type);
        }
    }

    private final Tables tables;

    ActionTable(Tables tables) {
        this.tables = tables;
    }

    public void add(String messageId, int ordinal, Action action, String plan) {
        tables.handle()
                .execute(
                        "INSERT INTO actions (id, message_id, ordinal, document, plan) VALUES (?, ?, ?, ?, ?)",
                        action.id(),
                        messageId,
                        ordinal,
                        Json.write(action),
                        tables.sealer().seal(plan));
    }

    public Stored get(String id) {
        return where("id", id).stream().findFirst().orElseThrow(() -> Problem.notFound("action", id));
    }

    /** In the reply's order. */
    public List<Stored> ofMessage(String messageId) {
        return where("message_id", messageId);
    }

    /** Saves the action and its plan, as applied by this transaction's change. */
    public void markApplied(Stored stored) {
        save(stored, stored.action().withStatus(Action.Status.APPLIED, tables.changeId()));
    }

    void markUndone(String changeId) {
        where("change_id", changeId)
                .forEach(stored -> save(stored, stored.action().withStatus(Action.Status.UNDONE, null)));
    }

    List<Action> shown(String messageId) {
        return tables.handle()
                .select("SELECT document FROM actions WHERE message_id = ? ORDER BY ordinal", messageId)
                .map((row, context) -> Json.read(row.getString("document"), Action.class))
                .list();
    }

    private void save(Stored stored, Action action) {
        tables.handle()
                .createUpdate(
                        "UPDATE actions SET document = :document, change_id = :change, plan = :plan WHERE id = :id")
                .bind("plan", tables.sealer().seal(stored.plan()))
                .bind("document", Json.write(action))
                .bind("change", action.changeId())
                .bind("id", action.id())
                .execute();
        tables.change().touched(Kind.THREAD, stored.threadId());
    }

    private List<Stored> where(String column, String value) {
        String sql = """
                SELECT actions.document, thread_id, plan
                FROM actions JOIN messages ON messages.id = message_id
                WHERE actions.%s = ? ORDER BY ordinal
                """;
        return tables.handle()
                .select(sql.formatted(column), value)
                .map((row, context) -> new Stored(
                        Json.read(row.getString("document"), Action.class),
                        row.getString("thread_id"),
                        tables.sealer().open(row.getString("plan")).orElse("")))
                .list();
    }
}
