package dev.dashbot.store;

import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Spec;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The change log as people read it: who touched what, and when. */
public final class ChangeHistory {
    /** The author of what came through no token: a command, or Dashbot's own upkeep. */
    public static final String LOCAL = "local";

    /** An import may touch thousands. */
    private static final int MAX_TOUCHED = 5;

    /** A thread or an exchange has its request's name. What has none, or is pruned, has an empty one. */
    public record Touched(Kind kind, String id, String name) {}

    /** One change, with the first few of all that it touched. */
    public record Item(
            String id,
            String time,
            String author,
            boolean undoable,
            boolean undone,
            List<Touched> touched,
            int touchedCount) {}

    private record Head(long seq, String id, String time, String author, boolean undoable, boolean undone) {}

    private final Tables tables;
    private final UnaryOperator<String> mask;
    private final Map<String, String> names = new HashMap<>();

    /** {@code mask} is applied to each name. */
    public ChangeHistory(Tables tables, UnaryOperator<String> mask) {
        this.tables = tables;
        this.mask = mask;
    }

    /** Newest first. An empty author stands for all. */
    public Page<Item> list(String author, Page.Range range) {
        List<Head> heads = tables.handle()
                .createQuery("""
                        SELECT seq, id, created_at, author, undoable, undone_by FROM changes
                        WHERE seq < :before AND (:all OR author = :author) ORDER BY seq DESC LIMIT :limit""")
                .bind("before", range.after().orElse(Long.MAX_VALUE))
                .bind("all", author.isEmpty())
                .bind("author", author.equals(LOCAL) ? "" : author)
                .bind("limit", range.limit() + 1L)
                .map((row, context) -> new Head(
                        row.getLong("seq"),
                        row.getString("id"),
                        row.getString("created_at"),
                        row.getString("author"),
                        row.getBoolean("undoable"),
                        row.getString("undone_by") != null))
                .list();
        String next = heads.size() > range.limit()
                ? Long.toString(heads.get(range.limit() - 1).seq())
                : null;
        return new Page<>(heads.stream().limit(range.limit()).map(this::item).toList(), next);
    }

    private Item item(Head head) {
        List<Touched> all = tables.handle()
                .select(
                        "SELECT kind, entity_id FROM change_entries WHERE change_seq = ? ORDER BY entity_id",
                        head.seq())
                .map((row, context) -> new Touched(Kind.of(row.getString("kind")), row.getString("entity_id"), ""))
                .list();
        List<Touched> first = all.stream()
                .sorted(Comparator.comparing(Touched::kind))
                .limit(MAX_TOUCHED)
                .map(this::named)
                .toList();
        String author = head.author().isEmpty() ? LOCAL : head.author();
        return new Item(head.id(), head.time(), author, head.undoable(), head.undone(), first, all.size());
    }

    private Touched named(Touched thing) {
        String name = names.computeIfAbsent(
                thing.kind() + " " + thing.id(),
                key -> mask.apply(name(thing.kind(), thing.id()).orElse("")));
        return new Touched(thing.kind(), thing.id(), name);
    }

    private Optional<String> name(Kind kind, String id) {
        return switch (kind) {
            case REQUEST, THREAD ->
                tables.requests()
                        .findEvenDeleted(id)
                        .map(request ->
                                request.name().isEmpty() ? request.method() + " " + request.url() : request.name());
            case EXCHANGE ->
                tables.handle()
                        .select("SELECT request_id FROM exchanges WHERE id = ?", id)
                        .mapTo(String.class)
                        .findOne()
                        .flatMap(requestId -> name(Kind.REQUEST, requestId));
            case ENVIRONMENT -> tables.environments().findEvenDeleted(id).map(Environment::name);
            case FOLDER -> tables.folders().findEvenDeleted(id).map(Folder::path);
            case SPEC -> tables.specs().findEvenDeleted(id).map(Spec::title);
            case ACCESS, SETTINGS -> Optional.of(id);
            case TOKEN -> Optional.empty();
        };
    }
}
