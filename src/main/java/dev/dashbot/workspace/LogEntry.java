package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.base.Times;

/**
 * One line of the log. Whoever makes it masks it.
 *
 * @param id gives the order; 0 until it is stored
 * @param requestId empty if it is about no request
 * @param detail further lines, such as a stack trace or headers; may be empty
 */
public record LogEntry(
        long id, String time, Level level, Source source, String message, String requestId, String detail) {
    public enum Level {
        @JsonProperty("debug")
        DEBUG,
        @JsonProperty("info")
        INFO,
        @JsonProperty("warn")
        WARN,
        @JsonProperty("error")
        ERROR
    }

    public enum Source {
        @JsonProperty("script")
        SCRIPT,
        @JsonProperty("network")
        NETWORK,
        @JsonProperty("model")
        MODEL,
        @JsonProperty("system")
        SYSTEM
    }

    public static LogEntry of(Level level, Source source, String requestId, String message, String detail) {
        return new LogEntry(0, Times.now(), level, source, message, requestId, detail);
    }

    /** An ordinary event of Dashbot's own. */
    public static LogEntry system(String requestId, String message) {
        return of(Level.INFO, Source.SYSTEM, requestId, message, "");
    }

    public LogEntry withId(long newId) {
        return new LogEntry(newId, time, level, source, message, requestId, detail);
    }

    public LogEntry withTexts(String newMessage, String newDetail) {
        return new LogEntry(id, time, level, source, newMessage, requestId, newDetail);
    }

    /** What it counts for against the log's bounds. */
    public int characters() {
        return message.length() + detail.length();
    }
}
