package dev.dashbot.diagnose.inquiry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that was meant. */
public final class NearMiss {
    private static final int MAX_LENGTH = 80;

    private NearMiss() {}

    /**
     * The one candidate that differs from the word only in case and separators, or by a slip of the finger. Empty if the
     * word is a candidate, or if two are as near. Other digits make another word, as in "v1" and "v2".
     */
    public static Optional<String> of(String word, Collection<String> candidates) {
        if (word.length() > MAX_LENGTH || candidates.contains(word)) {
            return Optional.empty();
        }
        String plain = plain(word);
        List<String> comparable = candidates.stream()
                .filter(candidate -> candidate.length() <= MAX_LENGTH
                        && !candidate.contains("{{")
                        && digits(candidate).equals(digits(word)))
                .distinct()
                .toList();
        for (int slips = 0; slips <= 2; slips++) {
            int allowed = slips;
            List<String> near = comparable.stream()
                    .filter(candidate -> isWithin(plain, plain(candidate), allowed))
                    .toList();
            if (!near.isEmpty()) {
                return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** In lower case, with only letters and digits. */
    public static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String digits(String word) {
        return word.replaceAll("\\D", "");
    }

    private static boolean isWithin(String one, String other, int slips) {
        return Math.max(one.length(), other.length()) >= Math.max(1, 4 * slips + slips / 2)
                && Math.abs(one.length() - other.length()) <= slips
                && distance(one, other) <= slips;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int row = 0; row <= one.length(); row++) {
            for (int column = 0; column <= other.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = row + column;
                    continue;
                }
                int replaced = cost[row - 1][column - 1] + (one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1);
                int best = Math.min(replaced, Math.min(cost[row - 1][column], cost[row][column - 1]) + 1);
                boolean isSwap = row > 1
                        && column > 1
                        && one.charAt(row - 1) == other.charAt(column - 2)
                        && one.charAt(row - 2) == other.charAt(column - 1);
                cost[row][column] = isSwap ? Math.min(best, cost[row - 2][column - 2] + 1) : best;
            }
        }
        return cost[one.length()][other.length()];
    }
}
