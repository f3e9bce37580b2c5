package dev.dashbot.secret;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern that is tried only where a match can open. Java's own search runs a pattern that begins with alternatives
 * at every character, which is some ten times slower.
 */
final class GuidedPattern {
    private final BitSet openings = new BitSet();
    private final Pattern pattern;

    /** {@code openings} has the first two characters of every possible match, in any letter case, apart by spaces. */
    GuidedPattern(String regex, String openings) {
        pattern = Pattern.compile(regex);
        for (String opening : openings.split(" ", -1)) {
            this.openings.set(key(opening, 0));
        }
    }

    /** The same as {@link Matcher#results}. */
    List<MatchResult> results(String text) {
        List<MatchResult> results = new ArrayList<>();
        Matcher matcher = pattern.matcher(text).useTransparentBounds(true);
        int start = 0;
        while (start < text.length() - 1) {
            if (openings.get(key(text, start))
                    && matcher.region(start, text.length()).lookingAt()) {
                results.add(matcher.toMatchResult());
                start = matcher.end();
            } else {
                start++;
            }
        }
        return results;
    }

    /** Five bits of each character, which a letter's two cases share. Other collisions only cost a try. */
    private static int key(String text, int start) {
        return (text.charAt(start) & 31) << 5 | (text.charAt(start + 1) & 31);
    }
}
