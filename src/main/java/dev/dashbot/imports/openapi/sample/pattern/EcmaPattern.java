package dev.dashbot.imports.openapi.sample.pattern;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schema's {@code pattern}. Not for several threads. */
public final class EcmaPattern {
    /** As long as "example". */
    private static final int READABLE_LENGTH = 7;

    private final Term term;
    private final Pattern compiled;
    private final @Nullable EcmaPattern legacy;
    private final Alphabet alphabet = new Alphabet();

    private EcmaPattern(Term term, @Nullable EcmaPattern legacy) {
        this.term = term;
        this.compiled = Pattern.compile(term.java());
        this.legacy = legacy;
    }

    /** Empty if the source is no regular expression. */
    public static Optional<EcmaPattern> parse(String source) {
        boolean hasProperties = source.contains("\\p") || source.contains("\\P");
        return parse(source, true, hasProperties ? parse(source, false, null).orElse(null) : null);
    }

    private static Optional<EcmaPattern> parse(String source, boolean knowsProperties, @Nullable EcmaPattern legacy) {
        try {
            return Optional.of(new EcmaPattern(TermParser.parse(source, knowsProperties), legacy));
        } catch (PatternSyntaxException broken) {
            return Optional.empty();
        }
    }

    /** Whether the pattern occurs in the text. A match that takes too many steps counts as none. */
    public boolean matches(String text) {
        try {
            return compiled.matcher(new MeteredText(text))
                    .useTransparentBounds(true)
                    .find();
        } catch (MeteredText.Exhausted | StackOverflowError tooCostly) {
            return false;
        }
    }

    /** The pattern as ECMA-262 5.1 reads it, where that differs: there, {@code \p} is just the letter. */
    public Optional<EcmaPattern> legacyReading() {
        return Optional.ofNullable(legacy);
    }

    /** A matching text within the lengths, if this attempt finds one. The same attempt gives the same text. */
    public Optional<String> spell(int minLength, int maxLength, int attempt) {
        int least = Math.max(minLength, term.shortest());
        if (least > maxLength) {
            return Optional.empty();
        }
        int most = Math.max(least, Math.min(maxLength, term.longest()));
        int wanted = Math.max(least, attempt == 0 ? READABLE_LENGTH : 1);
        int length = Math.min(most, wanted + attempt * READABLE_LENGTH % 24);
        String text = Speller.spell(term, length, attempt, alphabet);
        if (text.length() > maxLength) {
            // Back references write more than was planned.
            text = Speller.spell(term, (int) ((long) length * length / text.length()), attempt, alphabet);
        }
        // A pattern without anchors may stand within a longer text.
        String padding = "x".repeat(Math.max(0, minLength - text.codePointCount(0, text.length())));
        return Stream.of(text + padding, padding + text)
                .filter(padded -> padded.codePointCount(0, padded.length()) <= maxLength)
                .filter(this::matches)
                .findFirst();
    }
}
