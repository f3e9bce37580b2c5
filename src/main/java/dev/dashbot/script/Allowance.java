package dev.dashbot.script;

import java.util.Locale;

/** How much of something one script may make the server hold. */
final class Allowance {
    private static final long MAX_CHARACTERS = 8L * 1024 * 1024;

    private final int maxCount;
    private final String excess;
    private int count;
    private long characters;

    /** {@code excess} words the limit, with a {@code %s} for the count and one for the size. */
    Allowance(int maxCount, String excess) {
        this.maxCount = maxCount;
        this.excess = excess;
    }

    void spend(int moreCount, long moreCharacters) {
        count += moreCount;
        characters += moreCharacters;
        if (count > maxCount || characters > MAX_CHARACTERS) {
            throw new Limit(excess.formatted(String.format(Locale.ROOT, "%,d", maxCount), "8 MiB"));
        }
    }
}
