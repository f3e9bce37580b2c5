package dev.dashbot.llm;

import dev.dashbot.base.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A reply's text so far. Notices a model that has fallen into writing whitespace. */
final class ReplyText {
    /** Many times what any output cap allows, for servers that ignore the cap. */
    static final int MAX_CHARACTERS = 1_000_000;

    /** Longer than any indentation or table padding. */
    private static final int ENDLESS_WHITESPACE = 1_000;

    /** Ollama ends a stream without a word after this many equal tokens. */
    private static final int SUSPECT_WHITESPACE = 30;

    private static final Pattern OBJECT_START = Pattern.compile("\\{\\s*\"");

    private final StringBuilder text = new StringBuilder();
    private int trailingWhitespace;

    void append(String piece) {
        text.append(piece);
        int written = piece.stripTrailing().length();
        trailingWhitespace = written == 0 ? trailingWhitespace + piece.length() : piece.length() - written;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isBlank() {
        return trailingWhitespace == text.length();
    }

    boolean isTooLarge() {
        return text.length() > MAX_CHARACTERS;
    }

    /** Whether the call should be stopped. */
    boolean isEndless() {
        return trailingWhitespace >= ENDLESS_WHITESPACE;
    }

    /** Whether whitespace is the likely reason that the reply did not end by itself. */
    boolean trailsOff() {
        return trailingWhitespace >= SUSPECT_WHITESPACE;
    }

    /** Whether a JSON object was written to its end, outside a leading think block, and no other is left open. */
    boolean hasClosedObject() {
        int from = afterThinking();
        boolean hasClosed = false;
        Matcher start = OBJECT_START.matcher(text);
        while (from >= 0 && start.find(from)) {
            from = Json.endOfObject(text, start.start());
            hasClosed = from >= 0;
        }
        return hasClosed;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private int afterThinking() {
        return toString().stripLeading().startsWith("<think>") ? text.indexOf("</think>") : 0;
    }
}
