package dev.dashbot.imports.collection;

import dev.dashbot.base.Texts;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL that may hold variables anywhere, without its fragment.
 *
 * @param query null if there is no question mark
 */
public record UrlParts(String origin, String path, @Nullable String query) {
    private static final Pattern ORIGIN = Pattern.compile("(?:[A-Za-z][A-Za-z0-9+.-]*+://)?[^/]*+");
    private static final int MAX_NAME_LENGTH = 80;

    public static UrlParts of(String url) {
        String sent = References.split(url.strip(), '#', 2).get(0);
        List<String> halves = References.split(sent, '?', 2);
        String address = halves.get(0);
        Matcher origin = ORIGIN.matcher(References.masked(address));
        int end = origin.lookingAt() ? origin.end() : 0;
        return new UrlParts(
                address.substring(0, end), address.substring(end), halves.size() > 1 ? halves.get(1) : null);
    }

    /** The query's fields as written. */
    public List<String> fields() {
        return query == null ? List.of() : References.split(query, '&', Integer.MAX_VALUE);
    }

    /** A name for a request that has none. */
    public String requestName(String method) {
        return Texts.shorten(method + " " + (path.isEmpty() ? "/" : path), MAX_NAME_LENGTH);
    }
}
