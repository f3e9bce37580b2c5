package dev.dashbot.secret;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a credential stands in a text.
 *
 * @param value the credential itself, which the text may spell with escapes
 * @param spreads whether the value is also a secret wherever else it turns up; a cookie such as a language is not
 */
record Span(int start, int end, String value, boolean spreads) {
    private static final Pattern ONLY_REFERENCES = Pattern.compile("(?:\\s*+\\{\\{[^{}]*+}})*+\\s*+");
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+(?<!\\\\)");

    static Span of(String text, int start, int end) {
        return new Span(start, end, text.substring(start, end), true);
    }

    /** Whether a text in a credential's place holds none: it is blank, masked already, or only names variables. */
    static boolean isHarmless(String text) {
        return text.equals(Secrets.MASK) || ONLY_REFERENCES.matcher(text).matches();
    }

    /** A span for each line that it covers of its text, without a backslash that continues the line. */
    Stream<Span> byLine(String text) {
        return text.substring(start, end).contains("\n")
                ? LINE.matcher(text).region(start, end).results().map(line -> of(text, line.start(), line.end()))
                : Stream.of(this);
    }

    /** The same span within a larger text, where the value is spelt with the given escapes. */
    Span within(int offset, Escaping escaping) {
        return new Span(start + offset, end + offset, escaping.decode(value), spreads);
    }
}
