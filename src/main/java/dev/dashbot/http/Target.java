package dev.dashbot.http;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.net.IDN;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An absolute URL, split but not normalised: the path and query keep the user's bytes.
 *
 * @param userInfo what stood before an {@code @}, still encoded, or empty
 * @param host in ASCII; an IPv6 address keeps its brackets
 * @param pathAndQuery starts with a slash, and is safe to put in a request line
 */
public record Target(String scheme, String userInfo, String host, int port, String pathAndQuery) {
    private static final Pattern URL =
            Pattern.compile("(?:([A-Za-z][A-Za-z0-9+.-]*)://)?([^/?#]*)([^#]*).*", Pattern.DOTALL);
    private static final Pattern HOST_AND_PORT =
            Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[^\\s\\p{Cntrl}:\\[\\]{}<>\"'\\\\%^|`]+)(?::(\\d{0,5}))?");
    private static final Pattern HAS_SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

    /** Reads a URL as typed, where no scheme means http. Throws a {@link Problem} that says what is wrong with it. */
    public static Target parse(String url) {
        Matcher parts = split(url);
        String scheme = requireNonNullElse(parts.group(1), "http").toLowerCase(Locale.ROOT);
        if (!scheme.equals("http") && !scheme.equals("https")) {
            throw invalid("The URL's scheme is \"" + scheme + "\". Dashbot sends http and https.");
        }
        String hostAndPort = hostAndPort(url);
        if (hostAndPort.isEmpty()) {
            throw invalid("The URL has no host. Write it like https://api.example.com/users.");
        }
        Matcher address = HOST_AND_PORT.matcher(hostAndPort);
        if (!address.matches()) {
            throw invalid(
                    "\"%s\" is not a host with an optional port. Write the URL like https://api.example.com:8443/users."
                            .formatted(Texts.shorten(hostAndPort, 100)));
        }
        String userInfo = parts.group(2).substring(0, Math.max(0, parts.group(2).lastIndexOf('@')));
        String rest = parts.group(3).startsWith("/") ? parts.group(3) : "/" + parts.group(3);
        return new Target(
                scheme,
                userInfo,
                asciiHost(address.group(1)),
                port(scheme, address.group(2)),
                Percent.encodeIllegal(rest));
    }

    /** The URL, if it is one that can be sent. */
    public static Optional<Target> tryParse(String url) {
        try {
            return Optional.of(parse(url));
        } catch (Problem invalid) {
            return Optional.empty();
        }
    }

    /** The text that stands in a URL where its host and port belong, valid or not. */
    public static String hostAndPort(String url) {
        String authority = split(url).group(2);
        return authority.substring(authority.lastIndexOf('@') + 1);
    }

    /** What follows a URL's host and port, as typed, fragment included. */
    public static String afterOrigin(String url) {
        return url.strip().substring(split(url).end(2));
    }

    /** Resolves {@code .} and {@code ..} in a path that starts with a slash, and leaves its query alone. */
    public static String withoutDotSegments(String pathAndQuery) {
        String path = pathAndQuery.split("\\?", 2)[0];
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.substring(1).split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        if (path.endsWith("/.") || path.endsWith("/..")) {
            kept.add("");
        }
        return "/" + String.join("/", kept) + pathAndQuery.substring(path.length());
    }

    /** Where a Location header leads from here (RFC 3986, section 5.2). */
    public Target resolve(String location) {
        String reference = location.strip().replaceFirst("(?s)#.*", "");
        if (reference.startsWith("//")) {
            return resolve(scheme + ":" + reference);
        } else if (HAS_SCHEME.matcher(reference).lookingAt()) {
            Target absolute = parse(reference);
            return absolute.withPathAndQuery(withoutDotSegments(absolute.pathAndQuery));
        } else if (reference.isEmpty()) {
            return this;
        }
        String base = reference.startsWith("/")
                ? ""
                : reference.startsWith("?") ? path() : path().substring(0, path().lastIndexOf('/') + 1);
        return withPathAndQuery(withoutDotSegments(Percent.encodeIllegal(base + reference)));
    }

    /** Where a reference leads from here, if that is an http or https URL. */
    public Optional<Target> tryResolve(String reference) {
        try {
            return Optional.of(resolve(reference));
        } catch (Problem notHttp) {
            return Optional.empty();
        }
    }

    /** The credentials before the host, as Basic auth. */
    public Auth userAuth() {
        String[] pair = userInfo.split(":", 2);
        return userInfo.isEmpty()
                ? Auth.none()
                : new Auth.Basic(Percent.decode(pair[0]), pair.length > 1 ? Percent.decode(pair[1]) : "");
    }

    /** Appends parameters, encoding each name and value once. */
    public Target withParameters(List<Row> parameters) {
        if (parameters.isEmpty()) {
            return this;
        }
        boolean isOpen = pathAndQuery.endsWith("&") || query().isEmpty();
        String separator = !pathAndQuery.contains("?") ? "?" : isOpen ? "" : "&";
        return withPathAndQuery(parameters.stream()
                .map(row -> Percent.encode(row.name()) + "=" + Percent.encode(row.value()))
                .collect(joining("&", pathAndQuery + separator, "")));
    }

    public Target withPathAndQuery(String pathAndQuery) {
        return new Target(scheme, userInfo, host, port, pathAndQuery);
    }

    public String path() {
        return pathAndQuery.split("\\?", 2)[0];
    }

    /** What follows the question mark, or empty. */
    public String query() {
        return pathAndQuery.substring(Math.min(path().length() + 1, pathAndQuery.length()));
    }

    /** The host without the brackets of an IPv6 address. */
    public String bareHost() {
        return host.startsWith("[") ? host.substring(1, host.length() - 1) : host;
    }

    public boolean isSecure() {
        return scheme.equals("https");
    }

    /** As a Host header has it: without a default port. */
    public String authority() {
        return port == defaultPort(scheme) ? host : host + ":" + port;
    }

    /** Equal for two targets exactly if they have one origin. */
    public String origin() {
        return scheme + "://" + authority().toLowerCase(Locale.ROOT);
    }

    /** The whole URL, without the user information. */
    @Override
    public String toString() {
        return scheme + "://" + authority() + pathAndQuery;
    }

    private static Matcher split(String url) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw new AssertionError("Every part of the pattern is optional");
        }
        return parts;
    }

    private static String asciiHost(String host) {
        try {
            return host.startsWith("[") ? host : IDN.toASCII(host, IDN.ALLOW_UNASSIGNED);
        } catch (IllegalArgumentException e) {
            throw invalid(
                    "\"%s\" is not a host name. Check its dots and its length.".formatted(Texts.shorten(host, 100)));
        }
    }

    private static int port(String scheme, @Nullable String digits) {
        int port = digits == null || digits.isEmpty() ? defaultPort(scheme) : Integer.parseInt(digits);
        if (port < 1 || port > 0xFFFF) {
            throw invalid("The URL's port is " + port + ". Use one from 1 to 65535.");
        }
        return port;
    }

    private static int defaultPort(String scheme) {
        return scheme.equals("https") ? 443 : 80;
    }

    private static Problem invalid(String detail) {
        return Problem.invalid("invalid_request", detail);
    }
}
