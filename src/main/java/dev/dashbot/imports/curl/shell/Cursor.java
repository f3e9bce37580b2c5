package dev.dashbot.imports.curl.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a stretch of text. */
final class Cursor {
    /** What {@link #peek} gives past the end. */
    static final char END = '\uFFFF';

    private final String text;
    private final int end;
    private int position;

    Cursor(String text, int start, int end) {
        this.text = text;
        this.position = start;
        this.end = end;
    }

    int position() {
        return position;
    }

    void moveTo(int offset) {
        position = Math.min(offset, end);
    }

    void skip(int count) {
        moveTo(position + count);
    }

    boolean atEnd() {
        return position >= end;
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        int offset = position + ahead;
        return offset >= 0 && offset < end ? text.charAt(offset) : END;
    }

    char next() {
        char character = peek();
        skip(1);
        return character;
    }

    boolean sees(String expected) {
        return position + expected.length() <= end && text.startsWith(expected, position);
    }

    boolean sees(Pattern pattern) {
        return matcher(pattern).lookingAt();
    }

    boolean accept(String expected) {
        boolean isThere = sees(expected);
        skip(isThere ? expected.length() : 0);
        return isThere;
    }

    boolean accept(Pattern pattern) {
        return take(pattern) != null;
    }

    /** Moves past the pattern if it begins here. */
    @Nullable
    Matcher take(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    /** The text up to the delimiter, which is passed too. Stays in place if there is none. */
    @Nullable
    String takeThrough(String delimiter) {
        for (int offset = position; offset + delimiter.length() <= end; offset++) {
            if (text.startsWith(delimiter, offset)) {
                String taken = text.substring(position, offset);
                position = offset + delimiter.length();
                return taken;
            }
        }
        return null;
    }

    /** The rest of the line. Stops before the line break. */
    String takeLine() {
        int start = position;
        while (!atEnd() && peek() != '\n') {
            position++;
        }
        return text.substring(start, position);
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(position, end);
    }
}
