package dev.dashbot.imports.collection;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads the texts of one request into Dashbot's syntax, and files warnings under its name. */
public final class ItemContext {
    /** What a text costs beside its characters, so that inheriting empty rows counts too. */
    private static final int TEXT_OVERHEAD = 4;

    private final Harvest harvest;
    private final String name;
    private final UnaryOperator<String> translation;
    private final List<String> rowDescriptions = new ArrayList<>();

    public ItemContext(Harvest harvest, String name, UnaryOperator<String> translation) {
        this.harvest = harvest;
        this.name = name.isBlank() ? "Untitled" : name;
        this.translation = translation;
    }

    public Harvest harvest() {
        return harvest;
    }

    public String text(JsonNode node) {
        return text(Nodes.text(node));
    }

    public String text(String written) {
        harvest.count((long) TEXT_OVERHEAD + written.length());
        return translation.apply(written);
    }

    /** See {@link Notes#add}. */
    public void note(String message) {
        harvest.note(message, name);
    }

    /** Keeps a row's description for the request's, since rows have none. */
    public void describeRow(String row, String description) {
        if (!description.isBlank()) {
            harvest.count(description.length());
            rowDescriptions.add("- `" + row + "`: " + description.strip().replace("\n", "\n  "));
        }
    }

    /** The request's own description, then those of the rows that were read. */
    public String description(String own) {
        if (rowDescriptions.isEmpty()) {
            return own;
        }
        return (own.isBlank() ? "" : own.stripTrailing() + "\n\n") + String.join("\n", rowDescriptions);
    }
}
