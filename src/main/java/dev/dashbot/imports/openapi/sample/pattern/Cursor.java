package dev.dashbot.imports.openapi.sample.pattern;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A position in a pattern's source. */
final class Cursor {
    private final String source;
    private int index;

    Cursor(String source) {
        this.source = source;
    }

    boolean isAtEnd() {
        return index == source.length();
    }

    boolean isAt(String text) {
        return source.startsWith(text, index);
    }

    boolean take(String text) {
        boolean isThere = isAt(text);
        if (isThere) {
            index += text.length();
        }
        return isThere;
    }

    Optional<Matcher> take(Pattern token) {
        Matcher matcher = token.matcher(source).region(index, source.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        index = matcher.end();
        return Optional.of(matcher);
    }

    int next() {
        if (isAtEnd()) {
            throw error("The pattern ends too early");
        }
        int character = source.codePointAt(index);
        index += Character.charCount(character);
        return character;
    }

    PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, source, index);
    }
}
