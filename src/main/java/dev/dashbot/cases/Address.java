package dev.dashbot.cases;

import dev.dashbot.workspace.Request;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A URL as typed, in its parts. Any may hold variables.
 *
 * @param origin all before the path, such as a variable
 * @param query without its question mark
 */
record Address(String origin, String path, String query) {
    private static final Pattern PARTS = Pattern.compile("(?s)((?:[^/?#]*://)?[^/?#]*)([^?#]*)\\??([^#]*).*");

    static Address of(String url) {
        Matcher parts = PARTS.matcher(url.strip());
        return parts.matches() ? new Address(parts.group(1), parts.group(2), parts.group(3)) : new Address(url, "", "");
    }

    Address withOrigin(String other) {
        return new Address(other, path, query);
    }

    Address withPath(String other) {
        return new Address(origin, other, query);
    }

    Address withQuery(String other) {
        return new Address(origin, path, other);
    }

    String url() {
        return origin + path + (query.isEmpty() ? "" : "?" + query);
    }

    Request in(Request request) {
        return request.toBuilder().url(url()).build();
    }
}
