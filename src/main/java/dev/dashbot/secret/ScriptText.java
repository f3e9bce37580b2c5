package dev.dashbot.secret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a script's code from its strings, comments and regular expressions. The script may be broken. */
public final class ScriptText {
    enum Kind {
        SINGLE_QUOTED,
        DOUBLE_QUOTED,
        TEMPLATE,
        COMMENT,
        REGEX
    }

    /** What stands between two delimiters. A template has a piece on each side of every {@code ${…}}. */
    record Piece(Kind kind, int start, int end) {
        boolean isString() {
            return kind != Kind.COMMENT && kind != Kind.REGEX;
        }
    }

    /** After these, a slash starts a regular expression. After anything else it divides. */
    private static final Pattern BEFORE_REGEX =
            Pattern.compile("(?:^|[(\\[{,;:=!&|?*%<>~^]|(?<!\\+)\\+|(?<!-)-|\\b(?:return|typeof|case|else|of|in))\\z");

    private static final int LONGEST_KEYWORD = 8;

    private final String text;
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] ends;

    ScriptText(String text) {
        this.text = text;
        scan();
        ends = pieces.stream().mapToInt(Piece::end).toArray();
    }

    /** The script with spaces in place of its comments and of what its literals hold, so that every offset stays. */
    public static String codeOf(String script) {
        char[] code = script.toCharArray();
        for (Piece piece : new ScriptText(script).pieces) {
            int margin = piece.kind() == Kind.COMMENT ? 2 : 0;
            int end = piece.end() + (script.startsWith("/*", piece.start() - 2) ? margin : 0);
            Arrays.fill(code, piece.start() - margin, Math.min(end, code.length), ' ');
        }
        return new String(code);
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The pieces that have a part in the stretch. */
    List<Piece> within(int start, int end) {
        int found = Arrays.binarySearch(ends, start + 1);
        int first = found >= 0 ? found : -found - 1;
        int last = first;
        while (last < pieces.size() && pieces.get(last).start() < end) {
            last++;
        }
        return pieces.subList(first, last);
    }

    /** Empty in code. */
    Optional<Kind> kindAt(int index) {
        return within(index, index + 1).stream().findFirst().map(Piece::kind);
    }

    private void scan() {
        // For each open brace, whether it belongs to a template.
        Deque<Boolean> braces = new ArrayDeque<>();
        int codeEnd = 0;
        int index = 0;
        while (index < text.length()) {
            char character = text.charAt(index);
            if (text.startsWith("//", index) || text.startsWith("/*", index)) {
                index = comment(index + 2, text.startsWith("//", index) ? "\n" : "*/");
                continue;
            }
            if (character == '\'' || character == '"') {
                index = quoted(index + 1, character);
            } else if (character == '`' || (character == '}' && Boolean.TRUE.equals(braces.poll()))) {
                index = template(index + 1, braces);
            } else if (character == '/' && startsRegex(codeEnd)) {
                index = regex(index + 1);
            } else {
                if (character == '{') {
                    braces.push(false);
                }
                index++;
            }
            codeEnd = Character.isWhitespace(character) ? codeEnd : Math.min(index, text.length());
        }
    }

    private boolean startsRegex(int codeEnd) {
        return BEFORE_REGEX
                .matcher(text.substring(Math.max(0, codeEnd - LONGEST_KEYWORD), codeEnd))
                .find();
    }

    private int comment(int start, String closer) {
        int end = text.indexOf(closer, start);
        return add(Kind.COMMENT, start, end < 0 ? text.length() : end) + closer.length();
    }

    private int quoted(int start, char quote) {
        int end = start;
        while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '\n') {
            end = next(end);
        }
        return add(quote == '"' ? Kind.DOUBLE_QUOTED : Kind.SINGLE_QUOTED, start, end) + 1;
    }

    private int template(int start, Deque<Boolean> braces) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '`' && !text.startsWith("${", end)) {
            end = next(end);
        }
        add(Kind.TEMPLATE, start, end);
        if (text.startsWith("${", end)) {
            braces.push(true);
            return end + 2;
        }
        return end + 1;
    }

    private int regex(int start) {
        boolean isInClass = false;
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && (isInClass || text.charAt(end) != '/')) {
            isInClass = text.charAt(end) == '[' || (isInClass && text.charAt(end) != ']');
            end = next(end);
        }
        return add(Kind.REGEX, start, end) + 1;
    }

    private int next(int index) {
        int length = text.startsWith("\\\r\n", index) ? 3 : text.charAt(index) == '\\' ? 2 : 1;
        return Math.min(text.length(), index + length);
    }

    private int add(Kind kind, int start, int end) {
        pieces.add(new Piece(kind, start, end));
        return end;
    }
}
