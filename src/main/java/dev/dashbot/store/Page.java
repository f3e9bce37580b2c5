package dev.dashbot.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jdbi.v3.core.result.ResultIterator;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** A stretch of a list. {@code next} is the cursor of the following page, or null on the last. */
public record Page<T>(List<T> items, @Nullable String next) {
    /** A page of large documents ends early, so that no list has to fit in memory. */
    private static final int MAX_CHARACTERS = 16 * 1024 * 1024;

    /** At most {@code limit} items, from the start of a list or after an earlier page's cursor. */
    public record Range(OptionalLong after, int limit) {
        public static Range first(int limit) {
            return new Range(OptionalLong.empty(), limit);
        }
    }

    /** Runs a query for {@code seq} and {@code document} that ends in {@code LIMIT :limit}. */
    static <T> Page<T> of(Query query, Range range, Function<String, T> parse) {
        List<T> items = new ArrayList<>();
        long characters = 0;
        long lastSeq = 0;
        try (ResultIterator<Map.Entry<Long, String>> rows = query.bind("limit", range.limit() + 1L)
                .map((row, context) -> Map.entry(row.getLong("seq"), row.getString("document")))
                .iterator()) {
            while (items.size() < range.limit() && characters < MAX_CHARACTERS && rows.hasNext()) {
                Map.Entry<Long, String> row = rows.next();
                items.add(parse.apply(row.getValue()));
                characters += row.getValue().length();
                lastSeq = row.getKey();
            }
            return new Page<>(items, rows.hasNext() ? Long.toString(lastSeq) : null);
        }
    }
}
