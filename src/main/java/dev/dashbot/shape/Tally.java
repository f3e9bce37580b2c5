package dev.dashbot.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The counts for one place in a body, such as {@code items[].status}, with where each thing first stood. */
public final class Tally {
    /** How often something came, and its first time. */
    public static final class Sighting {
        private final Chunk first;
        private long count;

        private Sighting(Chunk first) {
            this.first = first;
        }

        public Chunk first() {
            return first;
        }

        public long count() {
            return count;
        }
    }

    /** With more distinct values than this, a place holds data, and no choice of words. */
    private static final int MAX_VALUES = 24;

    private static final int MAX_VALUE_LENGTH = 120;
    private static final int MAX_ALARMS = 3;
    private static final Pattern TELLING = Pattern.compile(
            "(?i)(?:status|state|level|severity|error|message|msg|code|result|reason|outcome|line)(?:\\.text\\(\\))?$");
    private static final List<String> ALARMING =
            List.of("error", "fail", "fatal", "exception", "denied", "reject", "invalid", "timeout", "timed out");

    final Map<String, Tally> members = new LinkedHashMap<>();
    private final Map<Chunk.Kind, Sighting> kinds = new EnumMap<>(Chunk.Kind.class);
    private final Map<String, Sighting> values = new LinkedHashMap<>();
    private final List<Chunk> alarms = new ArrayList<>();
    private final String path;
    private final boolean isMap;
    private final boolean isTelling;
    private final @Nullable Tally parent;
    private boolean isVaried;
    private long count;

    Tally(String path, boolean isMap, @Nullable Tally parent) {
        this.path = path;
        this.isMap = isMap;
        this.parent = parent;
        this.isTelling = isTelling(path);
    }

    /** Whether a place says how something went, as a status does. */
    public static boolean isTelling(String path) {
        return TELLING.matcher(path).find();
    }

    public static boolean isAlarming(String value) {
        String lower = value.toLowerCase(Locale.ROOT);
        return ALARMING.stream().anyMatch(lower::contains);
    }

    /** Not masked. */
    public String path() {
        return path;
    }

    public long count() {
        return count;
    }

    /** How many objects or elements could have had this member; 0 for a list's items and a map's entries. */
    public long chances() {
        return parent == null || parent.isMap || path.endsWith("[]")
                ? 0
                : parent.count(Chunk.Kind.OBJECT) + parent.count(Chunk.Kind.ELEMENT);
    }

    public Collection<Sighting> kinds() {
        return Collections.unmodifiableCollection(kinds.values());
    }

    /** The values, unmasked and cut short, unless there are too many. */
    public Map<String, Sighting> values() {
        return isVaried ? Map.of() : Collections.unmodifiableMap(values);
    }

    /** The values, unmasked, where a few of them repeat. An object counts by its number of members. */
    public Map<String, Sighting> choices() {
        return count < 2L * values.size() ? Map.of() : values();
    }

    /** The first few values that speak of a failure. */
    public List<Chunk> alarms() {
        return Collections.unmodifiableList(alarms);
    }

    /** The name under which a child is counted: its key, unless keys are data here. */
    public String groupOf(Chunk child) {
        return isMap ? "*" : child.key();
    }

    public Optional<Tally> member(String group) {
        return Optional.ofNullable(members.get(group));
    }

    public Collection<Tally> members() {
        return Collections.unmodifiableCollection(members.values());
    }

    long count(Chunk.Kind kind) {
        Sighting sighting = kinds.get(kind);
        return sighting == null ? 0 : sighting.count;
    }

    void add(Chunk chunk, String text, int children) {
        count++;
        kinds.computeIfAbsent(chunk.kind(), kind -> new Sighting(chunk)).count++;
        boolean watches = isTelling && alarms.size() < MAX_ALARMS && !chunk.hasChildren();
        if (chunk.kind() == Chunk.Kind.LIST || (isVaried && !watches)) {
            return;
        }
        String value = chunk.hasChildren()
                ? "{" + children
                : text.substring(chunk.open(), chunk.open() + Math.min(chunk.contentLength(), MAX_VALUE_LENGTH));
        if (watches && !values.containsKey(value) && isAlarming(value)) {
            alarms.add(chunk);
        }
        if (!isVaried) {
            values.computeIfAbsent(value, seen -> new Sighting(chunk)).count++;
            isVaried = values.size() > MAX_VALUES;
        }
    }
}
