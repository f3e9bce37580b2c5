package dev.dashbot.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds credentials in text without knowing them: by the name that they stand under, or by their shape. */
final class SecretFinder {
    /** The group that matched is the credential. */
    private static final Pattern SHAPES = Pattern.compile(String.join(
            "|",
            "(?<![\\w-])(eyJ[\\w-]{8,}+\\.[\\w-]{2,}+\\.[\\w-]*+)",
            "(-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\\w\\s+/=\\\\:,]*+(?:-----END [A-Z ]{0,20}PRIVATE KEY-----)?)",
            "(?<![\\w-])((?:sk-|[sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AIza|whsec_)[\\w-]{16,}+)",
            "\\b((?:AKIA|ASIA)[A-Z0-9]{16})\\b",
            "\\b[Bb]earer +((?=[A-Za-z._~+/-]{0,64}\\d)[\\w.~+/-]{8,}+=*+)",
            "://[^\\s/:@\"']{0,256}+:([^\\s/@\"']{1,256}+)@",
            "(?<!\\S)(?:-u|--user|--proxy-user)[ =]\\^?[\"']?[^\\s:\"']{0,256}+:([^\\s\"'^]++)"));

    /** A name, and what joins it to a value in JSON, a query, a form, a header line or XML. */
    private static final Pattern NAME =
            Pattern.compile("(?<![\\w.-])([A-Za-z_][\\w.-]{1,63}+)]?(?:\\\\?[\"'])? {0,4}([:=>])[ \\t]{0,4}");

    private static final Pattern SCHEME =
            Pattern.compile("(?i)(?:bearer|basic|digest|token|bot|api-?key|oauth|negotiate|ntlm|ssws|jwt) +");
    private static final Pattern BARE_VALUE = Pattern.compile("(?:\\{\\{[^{}]*+}}|[^\\s&\"'`,;<>{}\\[\\]\\\\])++");
    private static final Pattern REST_OF_LINE = Pattern.compile("[^\\r\\n\"']*+");
    private static final Pattern COOKIE = Pattern.compile("(?:^|;)\\s*+([^=;]*+)=([^;]*+)");
    private static final Set<String> LITERALS = Set.of("true", "false", "null");

    /** A shorter cookie under an ordinary name is a preference, such as a language. */
    private static final int SPREADING_COOKIE_LENGTH = 12;

    private SecretFinder() {}

    static List<Span> inText(String text) {
        List<Span> spans = new ArrayList<>();
        Matcher shape = SHAPES.matcher(text);
        while (shape.find()) {
            int group = IntStream.rangeClosed(1, shape.groupCount())
                    .filter(index -> shape.start(index) >= 0)
                    .findFirst()
                    .orElseThrow();
            spans.add(Span.of(text, shape.start(group), shape.end(group)));
        }
        Matcher name = NAME.matcher(text);
        int from = 0;
        while (name.find(from)) {
            List<Span> found = afterName(text, name);
            spans.addAll(found);
            from = found.isEmpty() ? name.end() : found.get(found.size() - 1).end();
        }
        spans.removeIf(span -> Span.isHarmless(span.value()));
        return spans;
    }

    /** Searches the value of a header, parameter or field. A scheme such as "Bearer" is no secret. */
    static List<Span> inValue(String name, String value) {
        List<Span> spans = byName(name, value);
        return spans.isEmpty() ? inText(value) : spans;
    }

    private static List<Span> byName(String name, String value) {
        List<Span> spans = new ArrayList<>();
        if (isCookieHeader(name)) {
            Matcher cookie = COOKIE.matcher(value);
            while (cookie.find() && (spans.isEmpty() || name.equalsIgnoreCase("Cookie"))) {
                boolean spreads = cookie.group(2).length() >= SPREADING_COOKIE_LENGTH
                        || CredentialNames.isCredential(cookie.group(1));
                spans.add(new Span(cookie.start(2), cookie.end(2), cookie.group(2), spreads));
            }
        } else if (CredentialNames.isCredential(name, value)) {
            spans.add(Span.of(value, afterSchemes(value, 0), value.length()));
        }
        spans.removeIf(span -> Span.isHarmless(span.value()));
        return spans;
    }

    private static List<Span> afterName(String text, Matcher pair) {
        String name = pair.group(1);
        if (!isCookieHeader(name) && !name.equalsIgnoreCase("key") && !CredentialNames.isCredential(name)) {
            return List.of();
        }
        int start = pair.end() + (text.startsWith("\\\"", pair.end()) ? 1 : 0);
        if (text.startsWith("\"", start) || text.startsWith("'", start)) {
            return within(text, name, start + 1, closingQuote(text, start, start > pair.end()));
        } else if (isCookieHeader(name)) {
            return within(text, name, start, matchEnd(REST_OF_LINE, text, start));
        }
        int valueStart = afterSchemes(text, start);
        int end = matchEnd(BARE_VALUE, text, valueStart);
        String value = text.substring(valueStart, end);
        // After a colon, a plain word is prose ("Invalid token: expired") unless the pair is quoted as a header.
        boolean isQuoted = pair.start() > 0 && "\"'".indexOf(text.charAt(pair.start() - 1)) >= 0;
        boolean isProse = pair.group(2).equals(":") && !isQuoted && !CredentialNames.looksGenerated(value);
        return isProse || LITERALS.contains(value) ? List.of() : within(text, name, valueStart, end);
    }

    private static List<Span> within(String text, String name, int start, int end) {
        return byName(name, text.substring(start, end)).stream()
                .map(span -> span.shifted(start))
                .toList();
    }

    /** Where the string that opens at {@code open} ends. Inside another JSON string, its quotes are escaped. */
    private static int closingQuote(String text, int open, boolean isEscaped) {
        String quote = (isEscaped ? "\\" : "") + text.charAt(open);
        int index = open + 1;
        while (index < text.length() && text.charAt(index) != '\n' && !text.startsWith(quote, index)) {
            index += text.charAt(index) == '\\' ? 2 : 1;
        }
        return Math.min(index, text.length());
    }

    /** A doubled scheme is a mistake worth seeing, so every one is skipped. */
    private static int afterSchemes(String text, int start) {
        int end = start;
        for (int next = matchEnd(SCHEME, text, end); next > end; next = matchEnd(SCHEME, text, end)) {
            end = next;
        }
        return end;
    }

    private static int matchEnd(Pattern pattern, String text, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start;
    }

    private static boolean isCookieHeader(String name) {
        return name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie");
    }
}
