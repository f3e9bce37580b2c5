package dev.dashbot.base;

import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which hosts a send may reach, from {@code DASHBOT_ALLOW_HOSTS}. It judges addresses that its caller has resolved,
 * and itself neither resolves nor connects. docs/deploying.md has the rules.
 */
public final class AllowedHosts {
    /** The code of a refusal. */
    public static final String REFUSED = "host_not_allowed";

    private static final String VARIABLE = "DASHBOT_ALLOW_HOSTS";
    private static final String ANY = "*";
    private static final String PUBLIC = "public";
    private static final int ANY_PORT = -1;
    private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d{1,5})");
    private static final Pattern NAME = Pattern.compile("(?:\\*\\.)?(?:[\\w-]+\\.)*[\\w-]*[a-z][\\w-]*");

    /** {@code range} is null unless the host is an address or a range of them. */
    private record Entry(String host, @Nullable AddressRange range, int port) {
        boolean takes(int otherPort) {
            return port == ANY_PORT || port == otherPort;
        }

        boolean names(String name) {
            return host.equals(ANY)
                    || (host.startsWith("*.")
                            ? name.endsWith(host.substring(1))
                            : !host.equals(PUBLIC) && host.equals(name));
        }

        boolean admits(String name, InetAddress address, AddressScope scope) {
            if (range != null) {
                return range.contains(address) && (scope != AddressScope.LINK_LOCAL || scope.contains(range));
            }
            return switch (scope) {
                case PUBLIC -> names(name) || host.equals(PUBLIC);
                case PRIVATE -> names(name);
                // Whoever controls a listed name could otherwise point it at this machine.
                case LOOPBACK ->
                    host.equals(ANY) || host.equals("localhost") || (host.endsWith(".localhost") && names(name));
                case LINK_LOCAL -> false;
            };
        }
    }

    private final List<Entry> entries;

    /** Throws a {@link Problem} for a malformed list. With none, all but link-local addresses are allowed. */
    public AllowedHosts(Map<String, String> environment) {
        String list = environment.getOrDefault(VARIABLE, "");
        entries = Stream.of((list.isBlank() ? ANY : list).split("[,\\s]+", -1))
                .filter(entry -> !entry.isEmpty())
                .map(AllowedHosts::entry)
                .toList();
    }

    /** Those of the host's addresses that may be connected to. Throws a {@link Problem} if there is none. */
    public List<InetAddress> choose(String host, int port, List<InetAddress> addresses) {
        List<InetAddress> allowed = addresses.stream()
                .filter(address -> admits(host, port, address))
                .toList();
        if (allowed.isEmpty()) {
            throw refusal(host, port, addresses);
        }
        return allowed;
    }

    /**
     * For a connection whose address another will choose, as a proxy does: throws a {@link Problem} unless every one
     * is allowed. A name that is listed is taken on trust, and {@code resolve} is asked only for other names.
     */
    public void checkIndirect(String host, int port, Supplier<List<InetAddress>> resolve) {
        Optional<InetAddress> spelt = AddressRange.address(host);
        if (spelt.isEmpty() && entries.stream().anyMatch(entry -> entry.takes(port) && entry.names(plain(host)))) {
            return;
        }
        checkAll(host, port, spelt.map(List::of).orElseGet(resolve));
    }

    /** Throws a {@link Problem} unless there are addresses, and every one is allowed. */
    public void checkAll(String host, int port, List<InetAddress> addresses) {
        List<InetAddress> refused = addresses.stream()
                .filter(address -> !admits(host, port, address))
                .toList();
        if (addresses.isEmpty() || !refused.isEmpty()) {
            throw refusal(host, port, refused);
        }
    }

    private boolean admits(String host, int port, InetAddress resolved) {
        InetAddress address = AddressRange.unmapped(resolved);
        AddressScope scope = AddressScope.of(address);
        String name = plain(host);
        return entries.stream().anyMatch(entry -> entry.takes(port) && entry.admits(name, address, scope));
    }

    private static Problem refusal(String host, int port, List<InetAddress> addresses) {
        AddressScope scope =
                addresses.isEmpty() ? AddressScope.PUBLIC : AddressScope.of(AddressRange.unmapped(addresses.get(0)));
        String detail = switch (scope) {
            case LINK_LOCAL ->
                "%s:%d is at a link-local or metadata address, which Dashbot refuses, since a cloud gives out a machine's own credentials there. If you mean it, add the address itself to %s, as in \"*,ADDRESS\".";
            case LOOPBACK ->
                "%s:%d is Dashbot's own machine, which is not among the allowed hosts. Whoever runs Dashbot can add localhost to %s.";
            case PRIVATE, PUBLIC -> "%s:%d is not among the allowed hosts. Whoever runs Dashbot can add it to %s.";
        };
        return new Problem(Problem.Kind.FORBIDDEN, REFUSED, detail.formatted(host, port, VARIABLE));
    }

    private static Entry entry(String text) {
        Matcher withPort = WITH_PORT.matcher(text);
        boolean hasPort = withPort.matches();
        String host = plain(hasPort ? withPort.group(1) : text).replaceAll("^\\[(.*)]$", "$1");
        int port = hasPort ? Integer.parseInt(withPort.group(2)) : ANY_PORT;
        AddressRange range = AddressRange.parse(host).orElse(null);
        boolean isName = host.equals(ANY)
                || (NAME.matcher(host).matches() && AddressRange.address(host).isEmpty());
        if ((range == null && !isName) || port == 0 || port > 0xFFFF) {
            throw Problem.invalid(
                    "invalid_setting",
                    "%s can't take \"%s\". List hosts with no scheme or path, as in api.example.com,*.example.org:443,10.0.0.0/8."
                            .formatted(VARIABLE, Texts.shorten(text, 100)));
        }
        return new Entry(host, range, port);
    }

    private static String plain(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    }
}
