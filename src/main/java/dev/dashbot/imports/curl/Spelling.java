package dev.dashbot.imports.curl;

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
                .filter(name -> Math.abs(name.length() - word.length()) <= allowed && distance(word, name) <= allowed)
                .min(Comparator.comparingInt(name -> distance(word, name)));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int row = 0; row <= from.length(); row++) {
            for (int column = 0; column <= to.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = row + column;
                    continue;
                }
                int replaced = cost[row - 1][column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
                int best = Math.min(replaced, Math.min(cost[row - 1][column], cost[row][column - 1]) + 1);
                boolean isSwap = row > 1
                        && column > 1
                        && from.charAt(row - 1) == to.charAt(column - 2)
                        && from.charAt(row - 2) == to.charAt(column - 1);
                cost[row][column] = isSwap ? Math.min(best, cost[row - 2][column - 2] + 1) : best;
            }
        }
        return cost[from.length()][to.length()];
    }
}
