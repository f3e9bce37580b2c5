package dev.dashbot.diagnose.json;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies a text from start to end, with changes on the way. */
final class Cursor {
    private final String text;
    private final StringBuilder copy = new StringBuilder();
    private final Set<String> flaws = new LinkedHashSet<>();
    private int position;

    Cursor(String text) {
        this.text = text;
    }

    boolean isAtEnd() {
        return position >= text.length();
    }

    /** The next character, or 0 at the end. */
    char peek() {
        return isAtEnd() ? 0 : text.charAt(position);
    }

    /** What the pattern matches right here, or empty text. */
    String see(Pattern pattern) {
        Matcher here = pattern.matcher(text).region(position, text.length());
        return here.lookingAt() ? here.group() : "";
    }

    void keep(int length) {
        copy.append(text, position, position + length);
        position += length;
    }

    void replace(int length, String replacement, String flaw) {
        copy.append(replacement);
        position += length;
        flaws.add(flaw);
    }

    /** Skips a comment, with the blanks before it, and with its line if it has that to itself. */
    void dropComment(int length) {
        int end = copy.length();
        while (end > 0 && (copy.charAt(end - 1) == ' ' || copy.charAt(end - 1) == '\t')) {
            end--;
        }
        replace(length, "", "comments");
        if (peek() == '\n' || peek() == '\r') {
            copy.setLength(end);
            if (end > 0 && copy.charAt(end - 1) == '\n') {
                position += text.startsWith("\r\n", position) ? 2 : 1;
            }
        }
    }

    /** Changes what has been copied. */
    void amend(int start, int end, String replacement, String flaw) {
        copy.replace(start, end, replacement);
        flaws.add(flaw);
    }

    int copied() {
        return copy.length();
    }

    String copy(int start) {
        return copy.substring(start);
    }

    List<String> flaws() {
        return List.copyOf(flaws);
    }
}
