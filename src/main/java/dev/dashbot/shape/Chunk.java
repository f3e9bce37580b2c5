package dev.dashbot.shape;

/**
 * A stretch of a body, by its offsets. Its content runs from {@code open} to {@code close}; before that stand its key and
 * bracket, quote or start tag, and after it what closes those.
 *
 * @param key its name within its parent, as written; empty for a list's item
 */
public record Chunk(Kind kind, String key, int start, int open, int close, int end) {
    public enum Kind {
        OBJECT,
        LIST,
        ELEMENT,
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL,
        /** It lies within its parent's start tag. */
        ATTRIBUTE
    }

    /** One that is all content. */
    static Chunk bare(Kind kind, String key, int start, int end) {
        return new Chunk(kind, key, start, start, end, end);
    }

    public boolean hasChildren() {
        return kind == Kind.OBJECT || kind == Kind.LIST || kind == Kind.ELEMENT;
    }

    public int contentLength() {
        return close - open;
    }
}
