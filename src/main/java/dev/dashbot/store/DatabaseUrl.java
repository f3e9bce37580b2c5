package dev.dashbot.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a team's PostgreSQL database is. Its text leaves out the password.
 *
 * @param options the driver's, with the user and the password
 */
public record DatabaseUrl(String host, int port, String name, Map<String, String> options) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
                    + "(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>\\d{1,5}))?/(?<name>[^/?#@]+)(?:\\?(?<query>[^#]*))?");
    private static final int USUAL_PORT = 5432;
    private static final int LAST_PORT = 65_535;

    /** Throws a {@link Problem} that quotes nothing of the text, since any part of it may be a misplaced password. */
    public static DatabaseUrl parse(String text) {
        Matcher url = FORM.matcher(text.strip());
        if (!url.matches()) {
            throw malformed();
        }
        int port = url.group("port") == null ? USUAL_PORT : Integer.parseInt(url.group("port"));
        if (port == 0 || port > LAST_PORT) {
            throw malformed();
        }
        Map<String, String> options = new HashMap<>();
        for (String part : new String[] {"user", "password"}) {
            if (url.group(part) != null) {
                options.put(part, decode(url.group(part)));
            }
        }
        for (String pair : requireNonNullElse(url.group("query"), "").split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length == 2) {
                options.put(decode(sides[0]), decode(sides[1]));
            } else if (!pair.isEmpty()) {
                throw malformed();
            }
        }
        return new DatabaseUrl(url.group("host"), port, decode(url.group("name")), Map.copyOf(options));
    }

    @Override
    public String toString() {
        return "%s:%d/%s".formatted(host, port, name);
    }

    private static String decode(String part) {
        try {
            return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw malformed();
        }
    }

    private static Problem malformed() {
        return Problem.invalid(
                "invalid_setting",
                "DASHBOT_DB must look like postgresql://user:password@host:5432/database. In a password, write / as %2F, ? as %3F and % as %25.");
    }
}
