package dev.dashbot.codegen.writer;

import java.util.List;
import java.util.stream.Stream;

/** Source text in the making. It indents templates but never what is filled in, which may be a literal of many lines. */
final class Lines {
    private static final String SLOT = "§";

    private final StringBuilder text = new StringBuilder();
    private final String indent;

    Lines(String indent) {
        this.indent = indent;
    }

    /** Fills each § of the template with the next value. */
    static String fill(String template, Object... values) {
        String[] around = template.split(SLOT, -1);
        if (around.length != values.length + 1) {
            throw new IllegalArgumentException("The values don't fit " + template);
        }
        StringBuilder filled = new StringBuilder(around[0]);
        for (int index = 0; index < values.length; index++) {
            filled.append(values[index]).append(around[index + 1]);
        }
        return filled.toString();
    }

    /** Adds one line or several. */
    void add(String template, Object... values) {
        String indented = template.stripTrailing().replaceAll("(?m)^(?=.)", indent);
        text.append(fill(indented, values)).append('\n');
    }

    void addIf(boolean condition, String template, Object... values) {
        if (condition) {
            add(template, values);
        }
    }

    /** A line for each item between an opening and a closing, or nothing if there are no items. */
    void list(String opening, String itemTemplate, String closing, Stream<String> items) {
        List<String> all = items.toList();
        addIf(!all.isEmpty(), opening);
        all.forEach(item -> add(itemTemplate, item));
        addIf(!all.isEmpty(), closing);
    }

    void blank() {
        text.append('\n');
    }

    /** Without the last line break. */
    @Override
    public String toString() {
        return text.toString().stripTrailing();
    }
}
