package dev.dashbot.shape;

import java.util.function.Consumer;

/** One JSON value, or several in a row. A bare {@code {{variable}}} passes for a value. */
record JsonSyntax(String text, boolean isSequence) implements Syntax {
    @Override
    public Chunk root() {
        int start = skipGap(0, text.length());
        return isSequence ? Chunk.bare(Chunk.Kind.LIST, "", 0, text.length()) : value("", start, start, text.length());
    }

    @Override
    public void forEachChild(Chunk parent, Consumer<Chunk> action) {
        int limit = parent.close();
        int index = skipGap(parent.open(), limit);
        while (index < limit) {
            Chunk child = parent.kind() == Chunk.Kind.OBJECT ? member(index, limit) : value("", index, index, limit);
            action.accept(child);
            index = skipGap(child.end(), limit);
        }
    }

    @Override
    public String separator(Chunk parent) {
        return parent.start() == parent.open() ? "\n" : ",";
    }

    /** The value at {@code at}, whose key begins at {@code start}. */
    Chunk value(String key, int start, int at, int limit) {
        if (at >= limit) {
            return new Chunk(Chunk.Kind.NULL, key, start, limit, limit, limit);
        }
        char first = text.charAt(at);
        if (first == '"' || first == '[' || (first == '{' && !text.startsWith("{{", at))) {
            int close = first == '"' ? closingQuote(at, limit) : closingBracket(at, limit);
            Chunk.Kind kind = first == '"' ? Chunk.Kind.TEXT : first == '[' ? Chunk.Kind.LIST : Chunk.Kind.OBJECT;
            return new Chunk(kind, key, start, at + 1, close, Math.min(limit, close + 1));
        }
        int end = at + 1;
        while (end < limit && !isGap(text.charAt(end))) {
            end++;
        }
        Chunk.Kind kind = switch (first) {
            case 't', 'f' -> Chunk.Kind.BOOLEAN;
            case 'n' -> Chunk.Kind.NULL;
            default -> first == '-' || Character.isDigit(first) ? Chunk.Kind.NUMBER : Chunk.Kind.TEXT;
        };
        return new Chunk(kind, key, start, at, end, end);
    }

    int skipGap(int from, int limit) {
        int index = from;
        while (index < limit && isGap(text.charAt(index))) {
            index++;
        }
        return index;
    }

    private Chunk member(int start, int limit) {
        Chunk name = value("", start, start, limit);
        return name.hasChildren()
                ? name
                : value(text.substring(name.open(), name.close()), start, skipGap(name.end(), limit), limit);
    }

    private int closingQuote(int open, int limit) {
        int index = text.indexOf('"', open + 1);
        while (index >= 0 && index < limit && isEscaped(index)) {
            index = text.indexOf('"', index + 1);
        }
        return index < 0 ? limit : Math.min(index, limit);
    }

    private boolean isEscaped(int quote) {
        int start = quote;
        while (text.charAt(start - 1) == '\\') {
            start--;
        }
        return (quote - start) % 2 == 1;
    }

    private int closingBracket(int open, int limit) {
        int depth = 0;
        int index = open;
        while (index < limit) {
            char character = text.charAt(index);
            if (character == '"') {
                index = closingQuote(index, limit);
            } else if (character == '{' || character == '[') {
                depth++;
            } else if ((character == '}' || character == ']') && --depth == 0) {
                return index;
            }
            index++;
        }
        return limit;
    }

    private static boolean isGap(char character) {
        return character <= ' ' || character == ',' || character == ':';
    }
}
