package dev.dashbot.base;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;

/** How far from this machine an IP address is. */
enum AddressScope {
    /** With the clouds' metadata services that lie elsewhere. They give a machine's own credentials to whoever asks. */
    LINK_LOCAL(
            "169.254.0.0/16",
            "fe80::/10",
            "fd00:ec2::/32",
            "fd20:ce::254",
            "100.100.100.200",
            "192.0.0.192",
            "168.63.129.16"),
    LOOPBACK("127.0.0.0/8", "0.0.0.0/8", "::1", "::"),
    /** With all else that the internet doesn't route. */
    PRIVATE(
            "10.0.0.0/8",
            "172.16.0.0/12",
            "192.168.0.0/16",
            "100.64.0.0/10",
            "192.0.0.0/24",
            "198.18.0.0/15",
            "224.0.0.0/3",
            "fc00::/7",
            "fec0::/10",
            "ff00::/8",
            "64:ff9b:1::/48"),
    PUBLIC;

    private static final List<AddressRange> ENDING_IN_IPV4 = AddressRange.listOf("64:ff9b::/96", "::/96");
    private static final AddressRange SIX_TO_FOUR =
            AddressRange.parse("2002::/16").orElseThrow();

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable ranges.
    private final List<AddressRange> ranges;

    AddressScope(String... ranges) {
        this.ranges = AddressRange.listOf(ranges);
    }

    /** An IPv6 address that a gateway turns into an IPv4 one has that one's scope. */
    static AddressScope of(InetAddress address) {
        for (AddressScope scope : values()) {
            if (scope.ranges.stream().anyMatch(range -> range.contains(address))) {
                return scope;
            }
        }
        if (ENDING_IN_IPV4.stream().anyMatch(range -> range.contains(address))) {
            return of(ipv4Within(address, 12));
        }
        return SIX_TO_FOUR.contains(address) ? of(ipv4Within(address, 2)) : PUBLIC;
    }

    boolean contains(AddressRange range) {
        return ranges.stream().anyMatch(own -> own.contains(range));
    }

    private static InetAddress ipv4Within(InetAddress address, int offset) {
        return AddressRange.of(Arrays.copyOfRange(address.getAddress(), offset, offset + 4));
    }
}
