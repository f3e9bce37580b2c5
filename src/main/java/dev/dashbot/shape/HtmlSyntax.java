package dev.dashbot.shape;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page as the texts that a reader sees, each under the name of the tag that opened last. */
record HtmlSyntax(String text) implements Syntax {
    private static final Pattern TAG = Pattern.compile("<!--|<([/!?]?)([A-Za-z][A-Za-z0-9]{0,15}+)[^<>]*+>");
    private static final Set<String> UNSEEN = Set.of("script", "style", "svg", "template");

    @Override
    public Chunk root() {
        return Chunk.bare(Chunk.Kind.LIST, "", 0, text.length());
    }

    @Override
    public void forEachChild(Chunk parent, Consumer<Chunk> action) {
        Matcher tag = TAG.matcher(text);
        String name = "body";
        int index = 0;
        while (index < text.length() && tag.find(index)) {
            addText(name, index, tag.start(), action);
            index = tag.end();
            if (tag.group(2) == null) {
                index = after("-->", index);
            } else if (tag.group(1).isEmpty()) {
                name = tag.group(2).toLowerCase(Locale.ROOT);
                index = UNSEEN.contains(name) ? after("</" + tag.group(2) + ">", index) : index;
            }
        }
        addText(name, index, text.length(), action);
    }

    @Override
    public String separator(Chunk parent) {
        return "\n";
    }

    @Override
    public String label(Chunk chunk) {
        return chunk.key().isEmpty() ? "" : "<" + chunk.key() + ">";
    }

    private void addText(String name, int from, int to, Consumer<Chunk> action) {
        int start = from;
        int end = to;
        while (start < end && text.charAt(start) <= ' ') {
            start++;
        }
        while (start < end && text.charAt(end - 1) <= ' ') {
            end--;
        }
        if (start < end) {
            action.accept(Chunk.bare(Chunk.Kind.TEXT, name, start, end));
        }
    }

    private int after(String wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index + wanted.length();
    }
}
