package dev.dashbot.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Splits a body into server-sent events or JSON lines, in bounded memory. */
final class EventReader {
    /** One event may hold the whole reply, with its escapes. */
    private static final int MAX_EVENT_CHARACTERS = 4 * ReplyText.MAX_CHARACTERS;

    private static final int MAX_STRAY_CHARACTERS = 64 * 1024;

    /** An event. {@code isWhole} is false if the body ended before the event did. */
    record Event(String name, String data, boolean isWhole) {}

    static final class TooLargeException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final Reader reader;
    private final boolean isLineDelimited;
    private final char[] buffer = new char[2048];
    private final StringBuilder stray = new StringBuilder();
    private int position;
    private int limit;
    private boolean isAfterReturn;
    private boolean isAtEnd;

    EventReader(InputStream body, boolean isLineDelimited) {
        this.reader = new InputStreamReader(body, UTF_8);
        this.isLineDelimited = isLineDelimited;
    }

    /** The next event, or nothing at the end of the body or of the patience for what is no event. */
    Optional<Event> next() throws IOException {
        String name = "";
        StringBuilder data = new StringBuilder();
        for (String line = readLine(); line != null; line = readLine()) {
            if (isLineDelimited && line.startsWith("{") && line.strip().length() > 1 && stray.isEmpty()) {
                return Optional.of(new Event("", line, !isAtEnd));
            } else if (line.isBlank() && !data.isEmpty()) {
                return Optional.of(new Event(name, data.toString(), true));
            } else if (!isLineDelimited && line.startsWith("data:")) {
                data.append(data.isEmpty() ? "" : "\n").append(value(line));
                checkSize(data);
            } else if (line.startsWith("event:") || line.isBlank()) {
                name = value(line);
            } else if (!line.startsWith(":") && !line.startsWith("id:") && !line.startsWith("retry:")) {
                stray.append(line).append('\n');
                if (stray.length() > MAX_STRAY_CHARACTERS) {
                    return Optional.empty();
                }
            }
        }
        return data.isEmpty() ? Optional.empty() : Optional.of(new Event(name, data.toString(), false));
    }

    /** The lines that belonged to no event: a web page, say, or a plain JSON error. */
    String stray() {
        return stray.toString();
    }

    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (position < limit || fill()) {
            char next = buffer[position++];
            boolean completesLineBreak = isAfterReturn && next == '\n';
            boolean isByteOrderMark = next == '\uFEFF' && line.isEmpty();
            isAfterReturn = next == '\r';
            if (completesLineBreak || isByteOrderMark) {
                continue;
            } else if (next == '\r' || next == '\n') {
                return line.toString();
            }
            checkSize(line.append(next));
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = isAtEnd ? -1 : reader.read(buffer);
        isAtEnd = limit < 0;
        return !isAtEnd;
    }

    private static String value(String line) {
        return line.substring(line.indexOf(':') + 1).strip();
    }

    private static void checkSize(StringBuilder text) throws TooLargeException {
        if (text.length() > MAX_EVENT_CHARACTERS) {
            throw new TooLargeException();
        }
    }
}
