package dev.dashbot.base;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** Guesses what a mistyped name stands for. */
public final class Spelling {
    private static final int MAX_GUESSES = 3;
    /** Comparing costs the product of the two lengths, and nobody mistypes a longer name. */
    private static final int MAX_LENGTH = 200;

    private Spelling() {}

    /** A sentence with a space before it, such as {@code Did you mean "A" or "B"?}; empty if no name is near. */
    public static String didYouMean(String typed, Collection<String> names) {
        List<String> guesses = nearest(typed, names);
        return guesses.isEmpty() ? "" : guesses.stream().collect(joining("\" or \"", " Did you mean \"", "\"?"));
    }

    /** The names that are a few slips away, or failing that those that hold the typed text. */
    private static List<String> nearest(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        if (wanted.isBlank() || wanted.length() > MAX_LENGTH) {
            return List.of();
        }
        int allowed = Math.max(1, wanted.length() / 3);
        TreeMap<Integer, List<String>> byDistance = new TreeMap<>();
        for (String name : new LinkedHashSet<>(names)) {
            String known = name.toLowerCase(Locale.ROOT);
            int distance = Math.abs(known.length() - wanted.length()) > allowed
                    ? Integer.MAX_VALUE
                    : EditDistance.between(wanted, known);
            if (distance <= allowed || known.contains(wanted)) {
                byDistance
                        .computeIfAbsent(Math.min(distance, allowed + 1), key -> new ArrayList<>())
                        .add(name);
            }
        }
        return byDistance.isEmpty()
                ? List.of()
                : byDistance.firstEntry().getValue().stream().limit(MAX_GUESSES).toList();
    }
}
