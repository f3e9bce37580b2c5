package dev.dashbot.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the credentials in a value whose name is known: a header's, a parameter's or a field's. */
final class NamedValues {
    private static final Pattern SCHEMES =
            Pattern.compile("(?i)(?:(?:bearer|basic|digest|token|bot|api-?key|oauth|negotiate|ntlm|ssws|jwt) +)*+");
    private static final Pattern ANY_SCHEME =
            Pattern.compile("(?:[A-Za-z][A-Za-z-]{1,19}+ ++(?=[^\\s\"']))?" + SCHEMES.pattern());
    private static final Pattern COOKIE = Pattern.compile("(?:^|;)\\s*+([^=;]*+)=([^;]*+)");

    /** An authorization code is long; a shorter "code" is a product's or an error's. */
    private static final int CODE_LENGTH = 20;

    private NamedValues() {}

    static boolean mayHoldCredential(String name) {
        return isCookieHeader(name)
                || name.equals("code")
                || CredentialNames.strength(name) != CredentialNames.Strength.NONE;
    }

    static boolean isCookieHeader(String name) {
        return name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie");
    }

    /** A scheme such as "Bearer" is no secret, and a doubled one is a mistake worth seeing. */
    static List<Span> find(String name, String value) {
        List<Span> spans = new ArrayList<>();
        if (isCookieHeader(name)) {
            Matcher cookie = COOKIE.matcher(value);
            while (cookie.find() && (spans.isEmpty() || name.equalsIgnoreCase("Cookie"))) {
                boolean spreads = CredentialNames.looksGenerated(cookie.group(2))
                        || CredentialNames.isCredential(cookie.group(1));
                spans.add(new Span(cookie.start(2), cookie.end(2), cookie.group(2), spreads));
            }
        } else {
            Span span = Span.of(value, afterSchemes(name, value, 0), value.length());
            boolean isWeak = CredentialNames.strength(name) == CredentialNames.Strength.WEAK
                    || (name.equals("code") && value.length() >= CODE_LENGTH);
            if (CredentialNames.isCredential(name) || (isWeak && CredentialNames.looksGenerated(span.value()))) {
                spans.add(span);
            }
        }
        spans.removeIf(span -> Span.isHarmless(span.value()));
        return spans;
    }

    static int afterSchemes(String name, String text, int start) {
        Matcher schemes = (name.toLowerCase(Locale.ROOT).endsWith("authorization") ? ANY_SCHEME : SCHEMES)
                .matcher(text)
                .region(start, text.length());
        return schemes.lookingAt() ? schemes.end() : start;
    }
}
