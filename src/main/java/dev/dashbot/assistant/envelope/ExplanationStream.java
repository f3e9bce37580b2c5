package dev.dashbot.assistant.envelope;

import dev.dashbot.base.Json;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Passes on the text of the envelope's {@code explanation} while the reply is still being written, and nothing else: no
 * JSON, no reasoning, no half of an escape or of a surrogate pair. It only feeds the eye; {@link EnvelopeReader} decides.
 */
public final class ExplanationStream implements Consumer<String> {
    private static final String KEY = "explanation";

    /** A whole pair is one character to a pattern, and no surrogate. */
    private static final Pattern UNPAIRED = Pattern.compile("\\p{Cs}");

    private enum State {
        START,
        THINKING,
        STRUCTURE,
        STRING,
        EXPLANATION,
        DONE
    }

    private final Consumer<String> listener;
    private final StringBuilder ready = new StringBuilder();

    /** The start of the reply, the end of the reasoning so far, or the start of the current string. */
    private final StringBuilder seen = new StringBuilder();

    private final StringBuilder escape = new StringBuilder();
    private State state = State.START;
    private int depth;
    private char lastMark;
    private boolean hasPassedText;

    public ExplanationStream(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String piece) {
        piece.chars().forEach(character -> read((char) character));
        boolean holdsBack = state == State.EXPLANATION
                && !ready.isEmpty()
                && Character.isHighSurrogate(ready.charAt(ready.length() - 1));
        int end = ready.length() - (holdsBack ? 1 : 0);
        if (end > 0) {
            hasPassedText = true;
            listener.accept(UNPAIRED.matcher(ready.substring(0, end)).replaceAll("\uFFFD"));
            ready.delete(0, end);
        }
    }

    public boolean hasPassedText() {
        return hasPassedText;
    }

    private void read(char character) {
        switch (state) {
            case START -> readStart(character);
            case THINKING -> readThinking(character);
            case STRUCTURE -> readStructure(character);
            case STRING, EXPLANATION -> readString(character);
            case DONE -> {}
        }
    }

    private void readStart(char character) {
        String start = seen.append(character).toString().strip();
        seen.setLength(0);
        if (start.equals(ObjectScanner.THINKING)) {
            state = State.THINKING;
        } else if (ObjectScanner.THINKING.startsWith(start)) {
            seen.append(start);
        } else {
            state = State.STRUCTURE;
            readStructure(character);
        }
    }

    private void readThinking(char character) {
        seen.append(character).delete(0, Math.max(0, seen.length() - ObjectScanner.END_OF_THINKING.length()));
        if (ObjectScanner.END_OF_THINKING.contentEquals(seen)) {
            state = State.STRUCTURE;
        }
    }

    private void readStructure(char character) {
        if (Character.isWhitespace(character)) {
            return;
        }
        if (character == '{') {
            depth++;
        } else if (character == '}' && depth > 0) {
            depth--;
        } else if (character == '"' && depth > 0) {
            state = depth == 1 && lastMark == ':' && KEY.contentEquals(seen) ? State.EXPLANATION : State.STRING;
            seen.setLength(0);
        }
        lastMark = character;
    }

    private void readString(char character) {
        if (!escape.isEmpty() || character == '\\') {
            readEscape(character);
        } else if (character == '"') {
            state = state == State.EXPLANATION ? State.DONE : State.STRUCTURE;
        } else {
            keep(character);
        }
    }

    private void readEscape(char character) {
        escape.append(character);
        if (escape.length() >= 2 && escape.length() == (escape.charAt(1) == 'u' ? 6 : 2)) {
            Json.parse("\"" + escape + "\"")
                    .ifPresent(decoded -> keep(decoded.asText().charAt(0)));
            escape.setLength(0);
        }
    }

    private void keep(char character) {
        if (state == State.EXPLANATION) {
            ready.append(character);
        } else if (seen.length() <= KEY.length()) {
            seen.append(character);
        }
    }
}
