package dev.dashbot.shape;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Server-sent events. An event is an element whose children are its lines, and a line may hold JSON. */
record EventSyntax(String text) implements Syntax {
    private static final Pattern FIELD = Pattern.compile("(data|event|id|retry)?: ?");

    @Override
    public Chunk root() {
        return Chunk.bare(Chunk.Kind.LIST, "", 0, text.length());
    }

    @Override
    public void forEachChild(Chunk parent, Consumer<Chunk> action) {
        if (parent.kind() == Chunk.Kind.ELEMENT) {
            Matcher field = FIELD.matcher(text);
            new LineSyntax(text).forEachChild(parent, line -> action.accept(field(line, field)));
        } else if (parent.open() == 0) {
            forEachEvent(action);
        } else {
            json().forEachChild(parent, action);
        }
    }

    @Override
    public String separator(Chunk parent) {
        return parent.kind() == Chunk.Kind.ELEMENT ? "\n" : parent.open() == 0 ? "\n\n" : ",";
    }

    private void forEachEvent(Consumer<Chunk> action) {
        int eventStart = 0;
        int eventEnd = 0;
        int start = 0;
        while (start <= text.length()) {
            int end = LineSyntax.lineEnd(text, start);
            int next = end + (text.startsWith("\r\n", end) ? 2 : 1);
            eventEnd = end > start ? end : eventEnd;
            if (end == start || next > text.length()) {
                if (eventEnd > eventStart) {
                    action.accept(Chunk.bare(Chunk.Kind.ELEMENT, "", eventStart, eventEnd));
                }
                eventStart = next;
            }
            start = next;
        }
    }

    private Chunk field(Chunk line, Matcher field) {
        if (!field.region(line.start(), line.end()).lookingAt()) {
            return line;
        }
        String name = requireNonNullElse(field.group(1), "comment");
        if (text.startsWith("{", field.end())) {
            Chunk value = json().value(name, line.start(), field.end(), line.end());
            if (value.end() == line.end()) {
                return value;
            }
        }
        return new Chunk(Chunk.Kind.TEXT, name, line.start(), field.end(), line.end(), line.end());
    }

    private JsonSyntax json() {
        return new JsonSyntax(text, false);
    }
}
