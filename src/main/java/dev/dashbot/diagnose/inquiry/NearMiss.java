package dev.dashbot.diagnose.inquiry;

import dev.dashbot.base.EditDistance;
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
                && EditDistance.between(one, other) <= slips;
    }
}
