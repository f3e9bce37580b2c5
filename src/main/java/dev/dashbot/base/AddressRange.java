package dev.dashbot.base;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** IP addresses with a common prefix. Nothing here asks a resolver. */
final class AddressRange {
    private static final String NUMBER = "(?:0x[0-9a-f]{1,8}|0[0-7]{0,11}|[1-9]\\d{0,9})";
    private static final Pattern IPV4 = Pattern.compile("(?i)" + NUMBER + "(?:\\." + NUMBER + "){0,3}\\.?");
    private static final Pattern IPV6 = Pattern.compile("(?i)\\[?([0-9a-f]*:[0-9a-f:.]+)]?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3}|[^/]*:[^/]*)(?:/(\\d{1,3}))?");

    private final byte[] start;
    private final int prefixBits;

    private AddressRange(byte[] start, int prefixBits) {
        this.start = start;
        this.prefixBits = prefixBits;
    }

    /** Reads {@code 10.0.0.0/8}, {@code fd00::/8} or a lone address. */
    static Optional<AddressRange> parse(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return Optional.empty();
        }
        return address(range.group(1)).map(InetAddress::getAddress).flatMap(start -> {
            int allBits = start.length * Byte.SIZE;
            int bits = range.group(2) == null ? allBits : Integer.parseInt(range.group(2));
            return bits > allBits ? Optional.empty() : Optional.of(new AddressRange(start, bits));
        });
    }

    static List<AddressRange> listOf(String... texts) {
        return Stream.of(texts).map(text -> parse(text).orElseThrow()).toList();
    }

    /** The address that a host spells, also in the short, octal and hexadecimal forms that C's resolvers read. */
    @SuppressWarnings("AddressSelection") // In brackets, it is read as one address or refused.
    static Optional<InetAddress> address(String host) {
        Matcher ipv6 = IPV6.matcher(host);
        try {
            if (ipv6.matches()) {
                return Optional.of(InetAddress.getByName("[" + ipv6.group(1) + "]"));
            }
            return IPV4.matcher(host).matches() ? ipv4(host.split("\\.", 0)) : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** Java reads {@code ::ffff:a.b.c.d} as the IPv4 address that it reaches, except where a resolver has given it. */
    static InetAddress unmapped(InetAddress address) {
        return of(address.getAddress());
    }

    /** Of 4 or 16 bytes. */
    static InetAddress of(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(e);
        }
    }

    boolean contains(InetAddress address) {
        return contains(address.getAddress());
    }

    boolean contains(AddressRange other) {
        return other.prefixBits >= prefixBits && contains(other.start);
    }

    private boolean contains(byte[] address) {
        int freeBits = start.length * Byte.SIZE - prefixBits;
        return address.length == start.length
                && new BigInteger(1, address).xor(new BigInteger(1, start)).bitLength() <= freeBits;
    }

    /** The last number fills all the bytes that are left. */
    private static Optional<InetAddress> ipv4(String[] numbers) {
        long address = 0;
        for (int index = 0; index < numbers.length; index++) {
            int bits = index == numbers.length - 1 ? Integer.SIZE - index * Byte.SIZE : Byte.SIZE;
            long number = Long.decode(numbers[index]);
            if (number >> bits != 0) {
                return Optional.empty();
            }
            address = (address << bits) | number;
        }
        return Optional.of(
                of(ByteBuffer.allocate(Integer.BYTES).putInt((int) address).array()));
    }
}
