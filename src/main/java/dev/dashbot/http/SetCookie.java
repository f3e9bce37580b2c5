package dev.dashbot.http;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.apache.hc.client5.http.cookie.MalformedCookieException;
import org.apache.hc.client5.http.impl.cookie.BasicClientCookie;
import org.apache.hc.client5.http.impl.cookie.LaxExpiresHandler;
import org.apache.hc.client5.http.psl.PublicSuffixMatcherLoader;
import org.jspecify.annotations.Nullable;

/** Reads one Set-Cookie header (RFC 6265, section 5.2). Apache's own parser would drop a value's quotes. */
final class SetCookie {
    /** What browsers keep of a name and its value. */
    private static final int MAX_LENGTH = 4096;

    /** Browsers cut a life to 400 days. */
    private static final long MAX_AGE_SECONDS = 400L * 24 * 60 * 60;

    private final Instant now;
    private String domain = "";
    private String path = "";
    private boolean secure;
    private boolean httpOnly;
    private @Nullable Long byMaxAge;
    private @Nullable Long byExpires;

    private SetCookie(Instant now) {
        this.now = now;
    }

    /** Empty if the header is malformed, or names a domain that its sender may not set cookies for. */
    static Optional<Cookie> read(String header, Target from, Instant now) {
        String[] pieces = header.split(";", -1);
        String[] pair = pieces[0].split("=", 2);
        boolean hasControls = pieces[0].chars().anyMatch(code -> code != '\t' && Character.isISOControl(code));
        if (pair.length < 2 || pair[0].isBlank() || pieces[0].length() > MAX_LENGTH + 1 || hasControls) {
            return Optional.empty();
        }
        SetCookie reader = new SetCookie(now);
        for (int index = 1; index < pieces.length; index++) {
            String[] attribute = pieces[index].split("=", 2);
            reader.take(
                    attribute[0].strip().toLowerCase(Locale.ROOT), attribute.length > 1 ? attribute[1].strip() : "");
        }
        return reader.cookie(pair[0].strip(), pair[1].strip(), from);
    }

    private void take(String attribute, String value) {
        switch (attribute) {
            case "domain" ->
                domain = value.isEmpty()
                        ? domain
                        : value.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT);
            case "path" -> path = value;
            case "secure" -> secure = true;
            case "httponly" -> httpOnly = true;
            case "max-age" -> takeMaxAge(value);
            case "expires" -> takeExpires(value);
            default -> {}
        }
    }

    private void takeMaxAge(String value) {
        if (value.matches("-?\\d+")) {
            long seconds = (long) Math.max(0, Math.min(MAX_AGE_SECONDS, Double.parseDouble(value)));
            byMaxAge = now.plusSeconds(seconds).toEpochMilli();
        }
    }

    private void takeExpires(String value) {
        BasicClientCookie parsed = new BasicClientCookie("date", "");
        try {
            LaxExpiresHandler.INSTANCE.parse(parsed, value);
        } catch (MalformedCookieException | DateTimeException noDate) {
            return;
        }
        if (parsed.getExpiryInstant() != null) {
            byExpires = parsed.getExpiryInstant().toEpochMilli();
        }
    }

    private Optional<Cookie> cookie(String name, String value, Target from) {
        String host = Cookie.hostOf(from);
        boolean isWider = !domain.isEmpty() && !domain.equals(host);
        if (isWider && (!Cookie.isWithin(host, domain) || isPublicSuffix(domain))) {
            return Optional.empty();
        }
        return Optional.of(new Cookie(
                name,
                value,
                isWider ? domain : host,
                path.startsWith("/")
                        ? path
                        : from.path().substring(0, Math.max(1, from.path().lastIndexOf('/'))),
                domain.isEmpty(),
                secure,
                httpOnly,
                byMaxAge != null ? byMaxAge : byExpires));
    }

    private static boolean isPublicSuffix(String domain) {
        return !domain.contains(".") || PublicSuffixMatcherLoader.getDefault().matches(domain);
    }
}
