package dev.dashbot.secret;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Percent;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text with one kind of escape decoded, which can tell where each of its characters stood in the original. */
final class Unescaped {
    private static final Pattern PERCENT =
            Pattern.compile("%[0-7]\\p{XDigit}|%[C-Fc-f]\\p{XDigit}(?:%[89ABab]\\p{XDigit}){1,3}");
    private static final Pattern JSON = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|[\"\\\\/bfnrt])");

    private final String text;

    /** From each of these places in the decoded text on, the original runs ahead by so many characters. */
    private final TreeMap<Integer, Integer> leads = new TreeMap<>(Map.of(0, 0));

    private Unescaped(String original, Pattern escape, UnaryOperator<String> decode) {
        StringBuilder decoded = new StringBuilder();
        Matcher found = escape.matcher(original);
        int from = 0;
        while (found.find()) {
            decoded.append(original, from, found.start()).append(decode.apply(found.group()));
            from = found.end();
            leads.put(decoded.length(), from - decoded.length());
        }
        text = from == 0
                ? original
                : decoded.append(original, from, original.length()).toString();
    }

    static Unescaped percent(String original) {
        return new Unescaped(original, PERCENT, Percent::decode);
    }

    static Unescaped form(String original) {
        return percent(original.replace('+', ' '));
    }

    static Unescaped json(String original) {
        return new Unescaped(original, JSON, escape -> switch (escape.charAt(1)) {
            case 'u' -> String.valueOf((char) Integer.parseInt(escape.substring(2), 16));
            case '/' -> "/";
            default -> escape.translateEscapes();
        });
    }

    String text() {
        return text;
    }

    Span inOriginal(Span span) {
        return new Span(offset(span.start()), offset(span.end()), span.value(), span.spreads());
    }

    private int offset(int index) {
        return index + requireNonNull(leads.floorEntry(index)).getValue();
    }
}
