package dev.dashbot.imports.curl;

import dev.dashbot.base.EditDistance;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;

/** Finds the name that a misspelt one was meant to be. */
final class Spelling {
    private Spelling() {}

    /** The nearest name, if it is one slip away, or two for a longer word. */
    static Optional<String> nearest(String word, Set<String> names) {
        int allowed = word.length() < 6 ? 1 : 2;
        return names.stream()
                .filter(name -> Math.abs(name.length() - word.length()) <= allowed
                        && EditDistance.between(word, name) <= allowed)
                .min(Comparator.comparingInt(name -> EditDistance.between(word, name)));
    }
}
