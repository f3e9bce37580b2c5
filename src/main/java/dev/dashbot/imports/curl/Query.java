package dev.dashbot.imports.curl;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.EncodedRows;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request's query, in its URL or in rows.
 *
 * @param suffix what stays in the URL, with its question mark
 */
record Query(String suffix, List<Row> rows) {
    /** Joins the URL's own query and what {@code -G} or {@code --url-query} adds. */
    static Query of(@Nullable String own, Data added) {
        String written = requireNonNullElse(own, "");
        if (added.encodesVariables()) {
            Optional<List<Row>> rows = added.rows(Percent::encode);
            if (rows.isPresent()) {
                Query first = of(written.isEmpty() ? null : written);
                return new Query(
                        first.suffix,
                        Stream.concat(first.rows.stream(), rows.get().stream()).toList());
            }
        }
        // A number sign would end the URL.
        String more = RawBytes.percentEncode(added.text()).replace("#", "%23");
        if (more.isEmpty()) {
            return of(own);
        }
        return of(written.isEmpty() || written.endsWith("&") ? written + more : written + "&" + more);
    }

    private static Query of(@Nullable String text) {
        if (text == null) {
            return new Query("", List.of());
        }
        return EncodedRows.of(text, Percent::encode)
                .map(rows -> new Query("", rows))
                .orElseGet(() -> new Query("?" + text, List.of()));
    }
}
