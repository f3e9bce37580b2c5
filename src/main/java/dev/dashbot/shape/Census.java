package dev.dashbot.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts the keys, types and repeating values of a whole body, in bounded memory, to tell what is usual from what is odd. */
public final class Census {
    /** Deeper than anyone reads. */
    public static final int MAX_DEPTH = 32;

    /** No record has more fields, so such an object is a map, whose keys are data. */
    private static final int MAX_FIELDS = 300;

    /** So many members that look alike are a map's entries too. */
    private static final int MIN_ALIKE = 13;

    private static final int MAX_TALLIES = 20_000;
    private static final int MAX_PATH_LENGTH = 1000;

    /** A map shows only after it was counted, and may hold another. */
    private static final int MAX_PASSES = 3;

    private record Oddity(int urgency, long count, int offset) {}

    private final List<Tally> tallies = new ArrayList<>();
    private final Set<String> maps;
    private final Syntax syntax;

    private Census(Syntax syntax, Set<String> maps) {
        this.syntax = syntax;
        this.maps = maps;
        tallies.add(new Tally("", maps.contains(""), null));
        count(syntax.root(), root(), 0);
    }

    public static Census of(Syntax syntax) {
        Set<String> maps = new HashSet<>();
        Census census = new Census(syntax, maps);
        for (int pass = 1; pass < MAX_PASSES && maps.addAll(census.findMaps()); pass++) {
            census = new Census(syntax, maps);
        }
        return census;
    }

    public Tally root() {
        return tallies.get(0);
    }

    /** In the order in which they first came. */
    public List<Tally> tallies() {
        return Collections.unmodifiableList(tallies);
    }

    /** The offsets of what the first items may not show: failures, then keys and types, then values, each the rarest first. */
    public List<Integer> oddities() {
        List<Oddity> found = new ArrayList<>();
        for (Tally tally : tallies) {
            tally.alarms().forEach(alarm -> found.add(new Oddity(tally.alarms().indexOf(alarm) * 2, 0, alarm.start())));
            if (tally.count() < tally.chances() || tally.kinds().size() > 1) {
                tally.kinds()
                        .forEach(kind -> found.add(
                                new Oddity(1, kind.count(), kind.first().start())));
            }
            tally.choices().values().stream()
                    .filter(value -> value.count() * 2 < tally.count())
                    .forEach(value -> found.add(new Oddity(
                            value.count() * 100 < tally.count() ? 1 : 3,
                            value.count(),
                            value.first().start())));
        }
        return found.stream()
                .sorted(Comparator.comparingInt(Oddity::urgency).thenComparingLong(Oddity::count))
                .map(Oddity::offset)
                .distinct()
                .toList();
    }

    private void count(Chunk chunk, Tally tally, int depth) {
        AtomicInteger children = new AtomicInteger();
        if (chunk.hasChildren() && depth < MAX_DEPTH) {
            syntax.forEachChild(chunk, child -> {
                children.incrementAndGet();
                Tally member = member(tally, tally.groupOf(child));
                if (member != null) {
                    count(child, member, depth + 1);
                }
            });
        }
        tally.add(chunk, syntax.text(), children.get());
    }

    private @Nullable Tally member(Tally parent, String group) {
        Tally member = parent.members.get(group);
        // Past the bound, a few members are still counted: enough to see that their parent is a map.
        int maxTallies = parent.members.size() < MIN_ALIKE ? 2 * MAX_TALLIES : MAX_TALLIES;
        if (member == null
                && parent.members.size() <= MAX_FIELDS
                && tallies.size() < maxTallies
                && parent.path().length() + group.length() < MAX_PATH_LENGTH) {
            String path =
                    parent.path() + (group.isEmpty() ? "[]" : parent.path().isEmpty() ? group : "." + group);
            member = new Tally(path, maps.contains(path), parent);
            parent.members.put(group, member);
            tallies.add(member);
        }
        return member;
    }

    private List<String> findMaps() {
        return tallies.stream()
                .filter(tally -> tally.members.size() > MAX_FIELDS || hasAlikeMembers(tally))
                .map(Tally::path)
                .toList();
    }

    private static boolean hasAlikeMembers(Tally tally) {
        if (tally.members.size() < MIN_ALIKE || tally.count(Chunk.Kind.OBJECT) == 0) {
            return false;
        }
        Map<String, Long> byFirstKey = tally.members().stream()
                .flatMap(member -> member.members.keySet().stream().limit(1))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        return byFirstKey.values().stream().anyMatch(alike -> alike * 10 >= tally.members.size() * 9L);
    }
}
