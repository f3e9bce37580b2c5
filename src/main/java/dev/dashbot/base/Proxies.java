package dev.dashbot.base;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses a proxy from {@code http_proxy}, {@code https_proxy}, {@code all_proxy} and {@code no_proxy}, as curl does. */
public final class Proxies {
    private static final Pattern PROXY_URL =
            Pattern.compile("(?:([A-Za-z0-9]+)://)?(?:(.*)@)?(\\[[^\\]]+]|[^:/@\\s]+)(?::(\\d{1,5}))?/?");
    private static final Pattern IPV4_RANGE = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3})/(\\d{1,2})");
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}");

    /** A proxy to connect to. The user name is empty where it needs no credentials. */
    public record Server(boolean socks, String host, int port, String username, String password) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    private final Map<String, String> environment;

    public Proxies(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /**
     * Gives the proxy for an {@code http} or {@code https} origin, or nothing for a direct connection.
     *
     * @throws Problem if the variable that applies is not a proxy's URL
     */
    public Optional<Server> forOrigin(String scheme, String host, int port) {
        String name = read(scheme + "_proxy").isEmpty() ? "all_proxy" : scheme + "_proxy";
        if (read(name).isEmpty() || isExempt(withoutBrackets(host).toLowerCase(Locale.ROOT), port)) {
            return Optional.empty();
        }
        return Optional.of(parse(name));
    }

    private String read(String name) {
        String value = environment.getOrDefault(name, "").strip();
        return value.isEmpty()
                ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
                : value;
    }

    private Server parse(String name) {
        Matcher url = PROXY_URL.matcher(read(name));
        if (url.matches()) {
            String scheme = requireNonNullElse(url.group(1), "http").toLowerCase(Locale.ROOT);
            int port = Integer.parseInt(requireNonNullElse(url.group(4), "1080"));
            String[] credentials = requireNonNullElse(url.group(2), "").split(":", 2);
            String password = credentials.length > 1 ? Percent.decode(credentials[1]) : "";
            if (Set.of("http", "socks5", "socks5h").contains(scheme) && port <= 0xFFFF) {
                boolean socks = !scheme.equals("http");
                return new Server(socks, withoutBrackets(url.group(3)), port, Percent.decode(credentials[0]), password);
            }
        }
        throw Problem.invalid(
                "invalid_proxy",
                "The variable %s names no proxy that Dashbot can use. Set it to http://host:port or socks5://host:port."
                        .formatted(name));
    }

    private boolean isExempt(String host, int port) {
        return Arrays.stream(read("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .filter(entry -> !entry.isEmpty())
                .anyMatch(entry -> entry.equals("*") || isInRange(host, entry) || isInDomain(host, port, entry));
    }

    private static boolean isInDomain(String host, int port, String entry) {
        String domain = withoutBrackets(entry.replaceFirst("^\\*?\\.", ""));
        return Stream.of(host, host + ":" + port).anyMatch(name -> name.equals(domain) || name.endsWith("." + domain));
    }

    private static boolean isInRange(String host, String entry) {
        Matcher range = IPV4_RANGE.matcher(entry);
        if (!range.matches() || !IPV4.matcher(host).matches()) {
            return false;
        }
        int freeBits = Math.max(0, 32 - Integer.parseInt(range.group(2)));
        return ipv4(host) >> freeBits == ipv4(range.group(1)) >> freeBits;
    }

    private static long ipv4(String address) {
        return Arrays.stream(address.split("\\."))
                .mapToLong(Long::parseLong)
                .reduce(0, (sum, part) -> sum * 256 + part);
    }

    private static String withoutBrackets(String host) {
        return host.replace("[", "").replace("]", "");
    }
}
