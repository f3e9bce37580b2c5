package dev.dashbot.llm;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a provider's routes begin. Its text leaves out the query, which may hold a credential.
 *
 * @param host in lower case; an IPv6 address has its brackets
 * @param path without a closing slash
 * @param query added to every call; empty if there is none
 */
record BaseUrl(String scheme, String host, int port, String path, String query) {
    private static final Pattern URL = Pattern.compile(
            "(?i)(https?)://(\\[[0-9a-f:.]+]|[\\w.-]+)(?::(\\d{1,5}))?(/[!-~&&[^?#]]*)?(?:\\?([!-~&&[^#]]*))?");
    private static final Pattern OWN_ROUTE = Pattern.compile("(/chat/completions|/messages|/api/chat)?/*$");
    private static final Pattern LOOPBACK = Pattern.compile("(.+\\.)?localhost|127(\\.\\d+){3}|\\[[0:]*:0*1]");
    private static final Pattern EVERY_INTERFACE_IPV6 = Pattern.compile("\\[[0:]+]");
    private static final int OLLAMA_PORT = 11434;

    /** Reads a variable's URL. A pasted chat route is taken off, and a listening address becomes loopback. */
    static BaseUrl parse(String variable, String text) {
        Matcher url = URL.matcher(text);
        if (!url.matches() || port(url) < 1 || port(url) > 0xFFFF) {
            throw EnvironmentVariables.invalid(variable + " is not a URL that Dashbot can call. Write it as "
                    + "http://host:port/path or https://host/path, with no user name or password in it.");
        }
        return new BaseUrl(
                url.group(1).toLowerCase(Locale.ROOT),
                reachable(url.group(2).toLowerCase(Locale.ROOT)),
                port(url),
                OWN_ROUTE.matcher(requireNonNullElse(url.group(4), "")).replaceFirst(""),
                requireNonNullElse(url.group(5), ""));
    }

    /** Reads an address as Ollama does: without a scheme it means HTTP and, unless it says otherwise, port 11434. */
    static BaseUrl parseOllama(String variable, String text) {
        String address = text.replaceAll("^[\"']+|[\"']+$", "");
        if (address.contains("://")) {
            return parse(variable, address);
        }
        int pathStart = address.contains("/") ? address.indexOf('/') : address.length();
        String authority = address.substring(0, pathStart);
        if (!authority.startsWith("[") && authority.indexOf(':') != authority.lastIndexOf(':')) {
            authority = "[" + authority + "]";
        } else if (authority.startsWith(":")) {
            authority = "127.0.0.1" + authority;
        }
        String port = authority.endsWith("]") || !authority.contains(":") ? ":" + OLLAMA_PORT : "";
        return parse(variable, "http://" + authority + port + address.substring(pathStart));
    }

    BaseUrl withPath(String newPath) {
        return new BaseUrl(scheme, host, port, newPath, query);
    }

    BaseUrl withParameter(String parameter) {
        return new BaseUrl(scheme, host, port, path, query.isEmpty() ? parameter : query + "&" + parameter);
    }

    boolean hasDefaultPort() {
        return port == defaultPort(scheme);
    }

    boolean isLoopback() {
        return LOOPBACK.matcher(host).matches();
    }

    boolean isUnder(String... domains) {
        return Arrays.stream(domains).anyMatch(domain -> host.equals(domain) || host.endsWith("." + domain));
    }

    /** The request target for a route, which may bring a query of its own. */
    String target(String route) {
        String separator = route.contains("?") ? "&" : "?";
        return path + route + (query.isEmpty() ? "" : separator + query);
    }

    @Override
    public String toString() {
        return scheme + "://" + host + (hasDefaultPort() ? "" : ":" + port) + path;
    }

    private static int port(Matcher url) {
        return url.group(3) == null ? defaultPort(url.group(1)) : Integer.parseInt(url.group(3));
    }

    private static int defaultPort(String scheme) {
        return scheme.equalsIgnoreCase("https") ? 443 : 80;
    }

    private static String reachable(String host) {
        if (host.equals("0.0.0.0")) {
            return "127.0.0.1";
        }
        return EVERY_INTERFACE_IPV6.matcher(host).matches() ? "[::1]" : host;
    }
}
