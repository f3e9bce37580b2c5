package dev.dashbot.imports.curl;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Percent;
import dev.dashbot.http.Target;
import dev.dashbot.imports.curl.shell.Word;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL in the parts that curl's options act on. The fragment is never sent, and is gone.
 *
 * @param origin the scheme and host, or a variable that holds them
 * @param userInfo still percent-encoded; null if there is none
 * @param query null if there is no question mark
 */
record Url(
        String origin,
        @Nullable String userInfo,
        String path,
        @Nullable String query) {
    private static final Pattern SCHEME =
            Pattern.compile("([A-Za-z][A-Za-z0-9+.-]{0,30}+|\\{\\{\\w++}}(?=://)):/{1,3}");
    private static final Pattern PARTS = Pattern.compile("(?s)([^/?#]*+)([^?#]*+)(?:\\?([^#]*+))?.*");
    private static final Pattern HOST =
            Pattern.compile("(?:\\[[^\\]]++]|[^:\\s\"']++)(?::(?:(\\d{0,5}+)|[{<$A-Z].*))?");

    static Url parse(Word word, String defaultScheme, Context context) {
        String text = word.text();
        Matcher scheme = SCHEME.matcher(text);
        boolean hasScheme = scheme.lookingAt();
        String prefix = (hasScheme ? scheme.group(1) : defaultScheme) + "://";
        if (!prefix.startsWith("{{")) {
            prefix = prefix.toLowerCase(Locale.ROOT);
            if (!prefix.equals("http://") && !prefix.equals("https://")) {
                throw context.error(
                        word, "Dashbot sends only HTTP requests", "Use a URL that starts with http:// or https://");
            }
        }
        Url url = split(hasScheme ? text.substring(scheme.end()) : text);
        Matcher host = HOST.matcher(url.origin);
        if (!host.matches() || Integer.parseInt("0" + requireNonNullElse(host.group(1), "")) > 0xFFFF) {
            throw context.error(word, "the URL has no valid host and port", "Write it as http://host:port/path");
        }
        if (!hasScheme && url.userInfo == null && startsWithWholeUrl(word, context)) {
            return url;
        }
        return new Url(prefix + url.origin, url.userInfo, url.path, url.query);
    }

    /** A variable at the start is taken to hold the scheme, unless the paste shows that it does not. */
    private static boolean startsWithWholeUrl(Word word, Context context) {
        if (!word.text().startsWith("{{")) {
            return false;
        }
        String resolved = context.resolve(word);
        return resolved.startsWith("{{") || SCHEME.matcher(resolved).lookingAt();
    }

    private static Url split(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw new IllegalStateException("Every part of the pattern is optional.");
        }
        String authority = parts.group(1);
        int at = authority.lastIndexOf('@');
        return new Url(
                authority.substring(at + 1),
                at < 0 ? null : authority.substring(0, at),
                parts.group(2),
                parts.group(3));
    }

    /** The same origin with another path and query. */
    Url withTarget(String target) {
        int mark = target.indexOf('?');
        return mark < 0
                ? new Url(origin, userInfo, target, null)
                : new Url(origin, userInfo, target.substring(0, mark), target.substring(mark + 1));
    }

    /** As an upload does: a path that names no file gets the file's name. */
    Url withDefaultFileName(String name) {
        boolean namesFile = path.isEmpty() ? origin.startsWith("{{") : !path.endsWith("/");
        return namesFile
                ? this
                : new Url(origin, userInfo, (path.isEmpty() ? "/" : path) + Percent.encode(name), query);
    }

    /** Resolves the segments {@code .} and {@code ..}, as RFC 3986 does. */
    Url withoutDotSegments() {
        return path.contains("/.") ? new Url(origin, userInfo, Target.withoutDotSegments(path), query) : this;
    }
}
