package dev.dashbot.shape;

import java.util.function.Consumer;

/** Text as its lines that are not blank. */
record LineSyntax(String text) implements Syntax {
    static final String LINE = "line";

    @Override
    public Chunk root() {
        return Chunk.bare(Chunk.Kind.LIST, "", 0, text.length());
    }

    @Override
    public void forEachChild(Chunk parent, Consumer<Chunk> action) {
        int start = parent.open();
        while (start < parent.close()) {
            int end = lineEnd(text, start);
            if (end > start) {
                action.accept(Chunk.bare(Chunk.Kind.TEXT, LINE, start, end));
            }
            start = end + 1;
        }
    }

    @Override
    public String separator(Chunk parent) {
        return "\n";
    }

    static int lineEnd(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) != '\n' && text.charAt(index) != '\r') {
            index++;
        }
        return index;
    }
}
