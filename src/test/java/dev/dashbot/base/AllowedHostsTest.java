package dev.dashbot.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule alone: these tests resolve no name and open no connection. */
class AllowedHostsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | a.example         | 203.0.113.7            | true
            ''                        | a.example         | 10.1.2.3               | true
            ''                        | localhost         | 127.0.0.1              | true
            ''                        | a.example         | 169.254.7.7            | false
            ''                        | a.example         | fe80::7                | false
            ''                        | a.example         | ::ffff:169.254.7.7     | false
            ''                        | a.example         | 64:ff9b::169.254.7.7   | false
            ''                        | a.example         | 2002:a9fe:707::        | false
            ''                        | a.example         | fd00:ec2::7            | false
            a.example                 | a.example         | 169.254.7.7            | false
            0.0.0.0/0                 | a.example         | 169.254.7.7            | false
            *,169.254.7.0/24          | a.example         | 169.254.7.7            | true
            *,169.254.7.0/24          | a.example         | 169.254.8.7            | false
            A.example                 | a.EXAMPLE.        | 203.0.113.7            | true
            a.example                 | a.example         | 10.1.2.3               | true
            a.example                 | b.a.example       | 203.0.113.7            | false
            a.example                 | a.example.b       | 203.0.113.7            | false
            a.example                 | a.example         | 127.0.0.1              | false
            a.example                 | a.example         | 0.0.0.0                | false
            a.example                 | a.example         | ::1                    | false
            *.example                 | b.a.example       | 203.0.113.7            | true
            *.a.example               | ba.example        | 203.0.113.7            | false
            *.a.example               | a.example         | 203.0.113.7            | false
            a.example:443             | a.example         | 203.0.113.7            | true
            a.example:80              | a.example         | 203.0.113.7            | false
            localhost                 | 127.0.0.2         | 127.0.0.2              | true
            localhost                 | localhost         | ::1                    | true
            b.example 10.0.0.0/9      | a.example         | 10.127.0.1             | true
            b.example 10.0.0.0/9      | a.example         | 10.128.0.1             | false
            10.0.0.0/8:80             | a.example         | 10.0.0.1               | false
            [2001:db8::7]:443         | a.example         | 2001:db8::7            | true
            2001:db8::/32             | a.example         | 2001:db9::7            | false
            ::/0                      | a.example         | 203.0.113.7            | false
            public                    | a.example         | 203.0.113.7            | true
            public                    | public            | 192.168.1.1            | false
            public                    | a.example         | 100.64.0.1             | false
            public                    | a.example         | fd12::1                | false
            public                    | a.example         | 64:ff9b::10.0.0.1      | false
            public                    | a.example         | 64:ff9b::203.0.113.7   | true
            public                    | a.example         | 127.0.0.1              | false
            ','                       | a.example         | 203.0.113.7            | false
            """)
    void judgesTheAddressThatANameResolvedTo(String list, String host, String address, boolean isAllowed) {
        assertThat(passes(() -> hosts(list).choose(host, 443, addresses(address))))
                .isEqualTo(isAllowed);
    }

    @ParameterizedTest
    @CsvSource({
        "*, 169.254.7.7, false",
        "public, 127.0.0.1, false",
        "public, 10.0.0.1, false",
        "10.0.0.0/8, 10.0.0.1, true"
    })
    void anAaaaRecordThatMapsAnIpv4AddressCountsAsThat(String list, String ipv4, boolean isAllowed)
            throws UnknownHostException {
        byte[] mapped = ByteBuffer.allocate(16)
                .putLong(0)
                .putInt(0xFFFF)
                .put(addresses(ipv4).get(0).getAddress())
                .array();
        List<InetAddress> resolved = List.of(Inet6Address.getByAddress("a.example", mapped, -1));

        assertThat(passes(() -> hosts(list).choose("a.example", 443, resolved))).isEqualTo(isAllowed);
    }

    @Test
    void keepsTheAllowedAddressesOfSeveral() {
        assertThat(hosts("public").choose("a.example", 443, addresses("10.0.0.1", "203.0.113.7")))
                .isEqualTo(addresses("203.0.113.7"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "169.254.7.7",
                "2851997447",
                "0xA9FE0707",
                "0251.0376.7.7",
                "169.254.1799",
                "169.254.7.7.",
                "[::ffff:a9fe:707]"
            })
    void aProxyIsNotAskedForALinkLocalAddressInAnySpelling(String host) {
        assertThatThrownBy(() -> hosts("").checkIndirect(host, 80, List::of)).hasMessageContaining("link-local");
    }

    @Test
    void throughAProxyANameIsListedOrHasOnlyAllowedAddresses() {
        AllowedHosts hosts = hosts("listed.example,public");
        Supplier<List<InetAddress>> unasked = () -> {
            throw new AssertionError("A listed name was resolved");
        };

        assertThat(passes(() -> hosts.checkIndirect("listed.example", 80, unasked)))
                .isTrue();
        assertThat(passes(() -> hosts.checkIndirect("a.example", 80, () -> addresses("203.0.113.7"))))
                .isTrue();
        assertThat(passes(() -> hosts.checkIndirect("a.example", 80, () -> addresses("203.0.113.7", "10.0.0.1"))))
                .isFalse();
        assertThat(passes(() -> hosts.checkIndirect("a.example", 80, List::of))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://a.example",
                "a.example/v1",
                "a.*.example",
                "10.0.0.0/33",
                "10.0.0",
                "300.0.0.1",
                "a.example:0",
                "a.example:70000",
                "::g"
            })
    void aMalformedEntryIsNamed(String entry) {
        assertThatThrownBy(() -> hosts("b.example," + entry))
                .hasMessageContaining("DASHBOT_ALLOW_HOSTS can't take \"" + entry);
    }

    private static AllowedHosts hosts(String list) {
        return new AllowedHosts(Map.of("DASHBOT_ALLOW_HOSTS", list));
    }

    private static List<InetAddress> addresses(String... texts) {
        return Stream.of(texts)
                .map(text -> AddressRange.address(text).orElseThrow())
                .toList();
    }

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (Problem refusal) {
            assertThat(refusal.code()).isEqualTo(AllowedHosts.REFUSED);
            return false;
        }
    }
}
