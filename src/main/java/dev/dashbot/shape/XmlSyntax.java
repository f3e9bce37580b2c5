package dev.dashbot.shape;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML as elements, attributes and text. It resolves no entity, and skips comments and declarations. */
record XmlSyntax(String text) implements Syntax {
    static final String CONTENT = "text()";

    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:.-]{1,80}+)\\s*+=\\s*+[\"']([^\"']*+)");
    private static final String CDATA = "<![CDATA[";

    @Override
    public Chunk root() {
        return Chunk.bare(Chunk.Kind.ELEMENT, "", 0, text.length());
    }

    @Override
    public void forEachChild(Chunk parent, Consumer<Chunk> action) {
        Matcher attribute = ATTRIBUTE.matcher(text).region(parent.start(), parent.open());
        while (attribute.find()) {
            action.accept(
                    Chunk.bare(Chunk.Kind.ATTRIBUTE, "@" + attribute.group(1), attribute.start(2), attribute.end(2)));
        }
        int index = parent.open();
        while (index < parent.close()) {
            index = readChild(index, parent.close(), action);
        }
    }

    @Override
    public String separator(Chunk parent) {
        return "";
    }

    /** Gives where the next child may start. */
    private int readChild(int start, int limit, Consumer<Chunk> action) {
        if (text.charAt(start) <= ' ') {
            return start + 1;
        } else if (text.charAt(start) != '<') {
            int end = find("<", start, limit);
            action.accept(Chunk.bare(Chunk.Kind.TEXT, CONTENT, start, end));
            return end;
        }
        int end = markupEnd(start, limit);
        if (text.startsWith(CDATA, start)) {
            int open = Math.min(end, start + CDATA.length());
            action.accept(new Chunk(Chunk.Kind.TEXT, CONTENT, start, open, Math.max(open, end - 3), end));
        } else if (isStartTag(start, limit)) {
            Chunk element = element(start, end, limit);
            action.accept(element);
            return element.end();
        }
        return end;
    }

    private Chunk element(int start, int open, int limit) {
        int nameEnd = start + 1;
        while (nameEnd < open && text.charAt(nameEnd) > ' ' && "/>".indexOf(text.charAt(nameEnd)) < 0) {
            nameEnd++;
        }
        int depth = text.startsWith("/>", open - 2) ? 0 : 1;
        int close = open;
        int end = open;
        while (depth > 0 && end < limit) {
            close = find("<", end, limit);
            end = markupEnd(close, limit);
            if (text.startsWith("</", close)) {
                depth--;
            } else if (isStartTag(close, limit) && !text.startsWith("/>", end - 2)) {
                depth++;
            }
        }
        String name = text.substring(start + 1, nameEnd);
        return new Chunk(Chunk.Kind.ELEMENT, name, start, open, depth > 0 ? end : close, end);
    }

    private boolean isStartTag(int start, int limit) {
        return start + 1 < limit && "/!?".indexOf(text.charAt(start + 1)) < 0;
    }

    private int markupEnd(int start, int limit) {
        if (text.startsWith("<!--", start) || text.startsWith(CDATA, start)) {
            return Math.min(limit, find(text.startsWith(CDATA, start) ? "]]>" : "-->", start, limit) + 3);
        }
        int index = start;
        while (index < limit && text.charAt(index) != '>') {
            boolean opensValue = text.charAt(index) == '"' && text.charAt(index - 1) == '=';
            index = (opensValue ? find("\"", index + 1, limit) : index) + 1;
        }
        return Math.min(limit, index + 1);
    }

    private int find(String wanted, int from, int limit) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? limit : Math.min(index, limit);
    }
}
