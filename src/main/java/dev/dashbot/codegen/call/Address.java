package dev.dashbot.codegen.call;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;

/**
 * A URL with its credentials hidden. Where its origin is not known until the program runs, the sender sees another.
 *
 * @param origin with its scheme, and without user information
 * @param rest the path and query as typed
 * @param login the URL's user information, filled in but not hidden
 * @param hasQuery whether a variable in the origin's place brings a query of its own
 */
record Address(String origin, String rest, Auth login, boolean isKnown, boolean hasQuery) {
    private static final String STAND_IN = "http://origin.invalid";

    static Address of(String template, Credentials credentials, Markers markers) {
        String url = credentials.filler().fill(template).strip();
        String rest = Target.afterOrigin(url);
        String start = url.substring(0, url.length() - rest.length());
        String host = Target.hostAndPort(url);
        String scheme = start.contains("://") ? start.substring(0, start.indexOf("://") + 3) : "";
        String userInfo = start.substring(scheme.length(), start.length() - host.length());
        String realHost = credentials.reveal(host);
        boolean bringsScheme =
                realHost.contains("://") || realHost.startsWith("{{") || (realHost.isEmpty() && !host.isEmpty());
        String origin = credentials.readingUnknown(
                credentials.hide("", (scheme.isEmpty() && !bringsScheme ? "http://" : scheme) + host, Syntax.PLAIN));
        return new Address(
                origin,
                credentials.hide("", rest.replaceFirst("(?s)#.*", ""), Syntax.URL),
                Target.parse("http://" + userInfo + "host").userAuth(),
                !markers.areIn(origin),
                realHost.contains("?"));
    }

    String forSender() {
        return (isKnown ? origin : STAND_IN) + rest;
    }

    /** The URL that the sender made, with the origin back in its place. */
    String restore(Target target) {
        if (isKnown) {
            return target.toString();
        }
        String tail = rest.startsWith("/")
                ? target.pathAndQuery()
                : target.pathAndQuery().substring(1);
        return origin + (hasQuery ? tail.replaceFirst("\\?", "&") : tail);
    }
}
