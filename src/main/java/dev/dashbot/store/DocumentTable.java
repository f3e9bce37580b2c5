package dev.dashbot.store;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Revisioned;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.result.ResultIterable;
import org.jspecify.annotations.Nullable;

/** The requests, environments, folders or specs, in the order of their creation. */
public final class DocumentTable<T extends Revisioned<T>> {
    private final Tables tables;
    private final Kind kind;
    private final Class<T> type;
    private final String table;

    DocumentTable(Tables tables, Kind kind, Class<T> type) {
        this.tables = tables;
        this.kind = kind;
        this.type = type;
        this.table = kind.id() + "s";
    }

    public Optional<T> find(String id) {
        return document(id, false).map(this::parse);
    }

    /** Throws a {@link Problem} if there is none. */
    public T get(String id) {
        return parse(existing(id));
    }

    public Page<T> list(Page.Range range) {
        String sql =
                "SELECT seq, document FROM " + table + " WHERE NOT deleted AND seq > :after ORDER BY seq LIMIT :limit";
        return Page.of(
                tables.handle().createQuery(sql).bind("after", range.after().orElse(0)), range, this::parse);
    }

    public List<T> all() {
        return holding("", Integer.MAX_VALUE);
    }

    /** Saves it under a new id. */
    public T create(T value) {
        return insert(value.withIdentity(Ids.next(), 1));
    }

    /** Saves it under its own id, over whatever had that id, or as an {@link #update} of what has it. */
    public T put(T value) {
        if (document(value.id(), false).isPresent()) {
            return update(value);
        }
        tables.handle().execute("DELETE FROM " + table + " WHERE id = ?", value.id());
        return insert(value.withIdentity(value.id(), 1));
    }

    /** As {@link #put}, but a deleted one comes back in its place, with its history and its thread. */
    public T putBack(T value) {
        return document(value.id(), true)
                .map(deleted ->
                        save(value.withIdentity(value.id(), parse(deleted).revision() + 1), null))
                .orElseGet(() -> put(value));
    }

    /** Saves an edit of the revision that the value carries; revision 0 overwrites any. A stale edit is a {@link Problem}. */
    public T update(T value) {
        String old = existing(value.id());
        long revision = parse(old).revision();
        if (value.revision() != 0 && value.revision() != revision) {
            throw Problem.conflict(
                    "stale_revision",
                    "The %s is at revision %d, and this edit is of revision %d. Read it again, and repeat the edit."
                            .formatted(kind.id(), revision, value.revision()));
        }
        return save(value.withIdentity(value.id(), revision + 1), old);
    }

    /** Gives the id of the change, which undoes it. */
    public String delete(String id) {
        if (kind == Kind.ENVIRONMENT && id.equals(Environment.GLOBAL)) {
            throw Problem.conflict(
                    "global_environment", "The global environment can't be deleted. Remove its variables instead.");
        }
        tables.change().touched(kind, id, existing(id), null);
        tables.handle().execute("UPDATE " + table + " SET deleted = TRUE WHERE id = ?", id);
        return tables.changeId();
    }

    Optional<T> findEvenDeleted(String id) {
        return find(id).or(() -> document(id, true).map(this::parse));
    }

    /** Brings a deleted one back in its place. */
    void restore(String id) {
        document(id, true)
                .map(this::parse)
                .ifPresent(deleted -> save(deleted.withIdentity(id, deleted.revision() + 1), null));
    }

    /** At most {@code limit} of those whose JSON holds the text. */
    List<T> holding(String text, int limit) {
        return matches(text, limit).list();
    }

    /** Whether one of those that {@link #holding} finds passes the test. It reads no further than the first. */
    boolean anyHolding(String text, Predicate<T> test) {
        return matches(text, Integer.MAX_VALUE).withStream(found -> found.anyMatch(test));
    }

    private ResultIterable<T> matches(String text, int limit) {
        String sql = "SELECT document FROM " + table
                + " WHERE NOT deleted AND document LIKE ? ESCAPE '!' ORDER BY seq LIMIT ?";
        return tables.handle()
                .select(sql, "%" + text.replaceAll("[!%_]", "!$0") + "%", limit)
                .map((row, context) -> parse(row.getString("document")));
    }

    Class<T> type() {
        return type;
    }

    T parse(String document) {
        return tables.json().read(document, type);
    }

    private T insert(T value) {
        String document = tables.seal(value);
        tables.handle()
                .execute(
                        "INSERT INTO " + table + " (id, seq, document) VALUES (?, ?, ?)",
                        value.id(),
                        tables.nextSeq(table),
                        document);
        tables.change().touched(kind, value.id(), null, document);
        return value;
    }

    private T save(T value, @Nullable String old) {
        String document = tables.seal(value);
        tables.handle()
                .execute("UPDATE " + table + " SET document = ?, deleted = FALSE WHERE id = ?", document, value.id());
        tables.change().touched(kind, value.id(), old, document);
        return value;
    }

    private String existing(String id) {
        return document(id, false).orElseThrow(() -> Problem.notFound(kind.id(), id));
    }

    private Optional<String> document(String id, boolean deleted) {
        return tables.handle()
                .select("SELECT document FROM " + table + " WHERE id = ? AND deleted = ?", id, deleted)
                .mapTo(String.class)
                .findOne();
    }
}
