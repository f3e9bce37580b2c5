package dev.dashbot.secret;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern that is tried only where a match can open. Java's own search runs most patterns
 * at every character, which is some ten times slower.
 */
final class GuidedPattern {
    private static final int CODES = 32;

    private final boolean[][] openings = new boolean[CODES][CODES];
    private final Pattern pattern;

    /** {@code openings} has the first two characters of every possible match, in any letter case, apart by spaces. A second one may be {@code *}, for any. */
    GuidedPattern(String openings, String regex) {
        pattern = Pattern.compile(regex);
        for (String opening : openings.split(" ", -1)) {
            boolean[] seconds = this.openings[code(opening, 0)];
            if (opening.endsWith("*")) {
                Arrays.fill(seconds, true);
            } else {
                seconds[code(opening, 1)] = true;
            }
        }
    }

    /** Any of the words, in any letter case. */
    static GuidedPattern ofWords(List<String> words) {
        return new GuidedPattern(
                words.stream().map(word -> word.substring(0, 2)).collect(joining(" ")),
                "(?i)" + String.join("|", words));
    }

    /** The same as {@link Matcher#results}. */
    List<MatchResult> results(String text) {
        List<MatchResult> results = new ArrayList<>();
        Matcher matcher = null;
        int start = 0;
        while (start < text.length() - 1) {
            int next = start + 1;
            if (openings[code(text, start)][code(text, next)]) {
                matcher = matcher == null ? pattern.matcher(text).useTransparentBounds(true) : matcher;
                if (matcher.region(start, text.length()).lookingAt()) {
                    results.add(matcher.toMatchResult());
                    next = matcher.end();
                }
            }
            start = next;
        }
        return results;
    }

    /** A character's low bits, which a letter's two cases share. Other collisions only cost a try. */
    private static int code(String text, int index) {
        return text.charAt(index) & (CODES - 1);
    }
}
