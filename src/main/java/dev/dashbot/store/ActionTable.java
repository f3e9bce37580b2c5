package dev.dashbot.store;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Action;
import java.util.List;
import java.util.function.UnaryOperator;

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

    /** An action as it stands: as its latest application left it, else as it was offered. */
    private static final String CURRENT =
            "COALESCE((SELECT document FROM applications WHERE action_id = actions.id ORDER BY seq DESC LIMIT 1), actions.document)";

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
        return where("actions.id = ?", id).stream().findFirst().orElseThrow(() -> Problem.notFound("action", id));
    }

    /** In the reply's order. */
    public List<Stored> ofMessage(String messageId) {
        return where("message_id = ?", messageId);
    }

    /** Saves the action and its plan, as applied by this transaction's change. */
    public void markApplied(Stored stored) {
        Action applied = stored.action().withStatus(Action.Status.APPLIED, tables.changeId());
        tables.handle()
                .execute(
                        "INSERT INTO applications (seq, action_id, change_id, document) VALUES (?, ?, ?, ?)",
                        tables.nextSeq("applications"),
                        applied.id(),
                        tables.changeId(),
                        Json.write(applied));
        tables.handle()
                .execute(
                        "UPDATE actions SET plan = ? WHERE id = ?",
                        tables.sealer().seal(stored.plan()),
                        applied.id());
        tables.change().touched(Kind.THREAD, stored.threadId());
    }

    boolean isAppliedBy(String changeId) {
        return tables.handle()
                .select("SELECT seq FROM applications WHERE change_id = ?", changeId)
                .mapTo(Long.class)
                .findFirst()
                .isPresent();
    }

    void markUndone(String changeId) {
        List<Stored> applied =
                where("actions.id IN (SELECT action_id FROM applications WHERE change_id = ?)", changeId);
        tables.handle().execute("DELETE FROM applications WHERE change_id = ?", changeId);
        for (Stored stored : applied) {
            Action left = get(stored.action().id()).action();
            if (left.status() == Action.Status.PROPOSED) {
                tables.handle()
                        .execute(
                                "UPDATE actions SET document = ? WHERE id = ?",
                                Json.write(left.withStatus(Action.Status.UNDONE, null)),
                                left.id());
            }
            tables.change().touched(Kind.THREAD, stored.threadId());
        }
    }

    List<Action> shown(String messageId) {
        return tables.handle()
                .select("SELECT " + CURRENT + " FROM actions WHERE message_id = ? ORDER BY ordinal", messageId)
                .map((row, context) -> Json.read(row.getString(1), Action.class))
                .list();
    }

    /** Notes how trying the action went, whether it is applied or not. One whose thread was cleared meanwhile is let go. */
    public void setCheck(Stored stored, Action.Check check) {
        amend(stored, action -> action.withCheck(check));
    }

    /** Changes what is shown of the action as it stands now, on the terms of {@link #setCheck}. */
    public void amend(Stored stored, UnaryOperator<Action> change) {
        for (String table : List.of("actions", "applications")) {
            String column = table.equals("actions") ? "id" : "action_id";
            String id = stored.action().id();
            for (String document : tables.handle()
                    .select("SELECT document FROM %s WHERE %s = ?".formatted(table, column), id)
                    .mapTo(String.class)
                    .list()) {
                String checked = Json.write(change.apply(Json.read(document, Action.class)));
                tables.handle()
                        .execute(
                                "UPDATE %s SET document = ? WHERE %s = ? AND document = ?".formatted(table, column),
                                checked,
                                id,
                                document);
            }
        }
        tables.change().touched(Kind.THREAD, stored.threadId());
    }

    private List<Stored> where(String condition, String value) {
        String sql =
                "SELECT %s, thread_id, plan FROM actions JOIN messages ON messages.id = message_id WHERE %s ORDER BY ordinal"
                        .formatted(CURRENT, condition);
        return tables.handle()
                .select(sql, value)
                .map((row, context) -> new Stored(
                        Json.read(row.getString(1), Action.class),
                        row.getString("thread_id"),
                        tables.sealer().open(row.getString("plan")).orElse("")))
                .list();
    }
}
