package dev.dashbot.http;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A cookie as a client stores it (RFC 6265, section 5.3).
 *
 * @param hostOnly whether it is kept from the domain's subdomains
 * @param expiresAtMs null if it lasts as long as its jar
 */
public record Cookie(
        String name,
        String value,
        String domain,
        String path,
        boolean hostOnly,
        boolean secure,
        boolean httpOnly,
        @Nullable Long expiresAtMs) {
    boolean isExpired(Instant now) {
        return expiresAtMs != null && expiresAtMs <= now.toEpochMilli();
    }

    boolean isFor(Target target) {
        return isForHost(target) && isForPath(target.path()) && (!secure || isTrusted(target));
    }

    boolean isForHost(Target target) {
        return hostOnly ? hostOf(target).equals(domain) : isWithin(hostOf(target), domain);
    }

    static String hostOf(Target target) {
        return target.host().toLowerCase(Locale.ROOT);
    }

    /** An address has no subdomains. */
    static boolean isWithin(String host, String domain) {
        return host.equals(domain) || (host.endsWith("." + domain) && !host.matches("[\\d.]+|\\[.*"));
    }

    private boolean isForPath(String asked) {
        return asked.equals(path) || asked.startsWith(path.endsWith("/") ? path : path + "/");
    }

    /** As in browsers, loopback counts as secure. */
    private static boolean isTrusted(Target target) {
        return target.isSecure() || hostOf(target).matches("(?:.*\\.)?localhost|127(?:\\.\\d+){3}|\\[::1]");
    }
}
