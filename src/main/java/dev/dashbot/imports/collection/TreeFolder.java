package dev.dashbot.imports.collection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A place in the tree of requests, which gives each of its subfolders a path of its own. */
public final class TreeFolder {
    /** Looks like a slash, and makes no level. */
    private static final char DIVISION_SLASH = '∕';

    private final String name;
    private final String path;
    private final Harvest harvest;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private TreeFolder(String name, String path, Harvest harvest) {
        this.name = name;
        this.path = path;
        this.harvest = harvest;
    }

    public static TreeFolder root(Harvest harvest) {
        return new TreeFolder("", "", harvest);
    }

    /** A new subfolder. A name that repeats is numbered, or the two folders would become one. */
    public TreeFolder add(String title) {
        String stem = title.isBlank() ? "Untitled" : title.strip().replace('/', DIVISION_SLASH);
        String child = stem;
        while (!taken.add(child)) {
            child = stem + " (" + (repeats.merge(stem, 1, Integer::sum) + 1) + ")";
        }
        harvest.count((long) path.length() + child.length());
        return new TreeFolder(child, path.isEmpty() ? child : path + "/" + child, harvest);
    }

    /** Runs what reads the folder's content, and notes what a folder can't keep. */
    public void fill(String description, Runnable content) {
        if (!description.isBlank()) {
            harvest.note("Folders have no description in Dashbot, so those of these were left out", name);
        }
        int before = harvest.requestCount();
        content.run();
        if (harvest.requestCount() == before) {
            harvest.note("Folders without an HTTP request were left out", name);
        }
    }

    public String name() {
        return name;
    }

    public String path() {
        return path;
    }
}
