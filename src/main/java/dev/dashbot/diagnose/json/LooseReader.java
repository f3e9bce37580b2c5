package dev.dashbot.diagnose.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an object or a list that is nearly JSON, and writes it as JSON. Reads once. */
final class LooseReader {
    /** Far deeper than anyone types, and well within the stack. */
    private static final int MAX_DEPTH = 100;

    private static final Pattern COMMENT = Pattern.compile("(?://|#)[^\\r\\n]*+|(?s:/\\*.*?\\*/)");
    private static final Pattern KEY = Pattern.compile("\\{\\{[^{}\"\\n]++}}|[\\p{L}\\p{N}_$@.-]++");
    private static final Pattern REFERENCE = Pattern.compile("\\{\\{[^{}\":\\n]++}}");
    private static final Pattern EQUALS = Pattern.compile("=>?");

    private final Map<List<String>, JsonText.Member> members = new LinkedHashMap<>();
    private final Cursor cursor;
    private final UnaryOperator<String> fill;

    LooseReader(String text, UnaryOperator<String> fill) {
        this.cursor = new Cursor(text);
        this.fill = fill;
    }

    Optional<JsonText> read() {
        skipSpace();
        boolean opens = cursor.peek() == '['
                || (cursor.peek() == '{' && cursor.see(REFERENCE).isEmpty());
        if (!opens || !value(List.of(), cursor.copied(), cursor.copied())) {
            return Optional.empty();
        }
        for (skipSpace(); !cursor.isAtEnd() && ",;}]".indexOf(cursor.peek()) >= 0; skipSpace()) {
            cursor.replace(1, "", "a stray `" + cursor.peek() + "` at the end");
        }
        return cursor.isAtEnd() ? Optional.of(new JsonText(cursor.copy(0), cursor.flaws(), members)) : Optional.empty();
    }

    private boolean value(List<String> path, int keyStart, int keyEnd) {
        int start = cursor.copied();
        char first = cursor.peek();
        boolean isRead;
        if (first == '[' || (first == '{' && cursor.see(REFERENCE).isEmpty())) {
            isRead = path.size() < MAX_DEPTH && container(path, first == '{');
        } else {
            isRead = Scalars.isQuote(first) ? Scalars.string(cursor) : Scalars.word(cursor, fill);
        }
        members.put(path, new JsonText.Member(keyStart, keyEnd, start, cursor.copied()));
        return isRead;
    }

    private boolean container(List<String> path, boolean isObject) {
        cursor.keep(1);
        int comma = -1;
        int lastEnd = -1;
        int count = 0;
        while (true) {
            skipSpace();
            char next = cursor.peek();
            if (cursor.isAtEnd() || next == '}' || next == ']') {
                close(isObject ? '}' : ']', comma);
                return true;
            } else if (next == ',' && (comma >= 0 || count == 0)) {
                cursor.replace(1, "", "a comma too many");
            } else if (next == ',') {
                comma = cursor.copied();
                cursor.keep(1);
            } else {
                if (count > 0 && comma < 0) {
                    cursor.amend(lastEnd, lastEnd, ",", "a missing comma");
                }
                if (!(isObject
                        ? member(path)
                        : value(child(path, Integer.toString(count)), cursor.copied(), cursor.copied()))) {
                    return false;
                }
                comma = -1;
                lastEnd = cursor.copied();
                count++;
            }
        }
    }

    private void close(char closer, int comma) {
        if (comma >= 0) {
            cursor.amend(comma, comma + 1, "", "a trailing comma");
        }
        if (cursor.peek() == closer) {
            cursor.keep(1);
        } else {
            cursor.replace(0, String.valueOf(closer), "a missing `" + closer + "`");
        }
    }

    private boolean member(List<String> path) {
        int start = cursor.copied();
        String bare = cursor.see(KEY);
        if (!bare.isEmpty()) {
            cursor.replace(bare.length(), '"' + bare + '"', "keys without quotes");
        } else if (!Scalars.isQuote(cursor.peek()) || !Scalars.string(cursor)) {
            return false;
        }
        int end = cursor.copied();
        String name = Json.parse(cursor.copy(start)).map(JsonNode::asText).orElse("");
        skipSpace();
        if (cursor.peek() == ':') {
            cursor.keep(1);
        } else if (cursor.peek() == '=') {
            cursor.replace(cursor.see(EQUALS).length(), ":", "`=` in place of a colon");
        } else if (bare.isEmpty()) {
            cursor.amend(end, end, ":", "a missing colon");
        } else {
            return false;
        }
        skipSpace();
        return value(child(path, name), start, end);
    }

    private void skipSpace() {
        while (!cursor.isAtEnd()) {
            char next = cursor.peek();
            String comment = next == '/' || next == '#' ? cursor.see(COMMENT) : "";
            if (" \t\r\n".indexOf(next) >= 0) {
                cursor.keep(1);
            } else if (Character.isSpaceChar(next) || Character.getType(next) == Character.FORMAT) {
                cursor.replace(1, Character.isSpaceChar(next) ? " " : "", "an invisible character");
            } else if (!comment.isEmpty()) {
                cursor.dropComment(comment.length());
            } else {
                return;
            }
        }
    }

    private static List<String> child(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
