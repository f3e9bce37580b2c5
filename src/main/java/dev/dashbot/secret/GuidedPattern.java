package dev.dashbot.secret;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern that is tried only where a match can open. Java's own search runs most patterns
 * at every character, which is some ten times slower.
 */
final class GuidedPattern {
    private static final int CODES = Integer.SIZE;

    /** A text with its characters' codes, which any number of patterns can then go through quickly. */
    static final class Coded {
        private final String text;
        private final byte[] codes;

        Coded(String text) {
            this.text = text;
            codes = new byte[text.length()];
            for (int index = 0; index < codes.length; index++) {
                codes[index] = (byte) code(text, index);
            }
        }
    }

    /** For each first character's code, a bit for each second one's. */
    private final int[] openings = new int[CODES];

    private final Pattern pattern;

    /** {@code openings} has the first two characters of every possible match, in any letter case, apart by spaces. A second one may be {@code *}, for any. */
    GuidedPattern(String openings, String regex) {
        pattern = Pattern.compile(regex);
        for (String opening : openings.split(" ", -1)) {
            this.openings[code(opening, 0)] |= opening.endsWith("*") ? ~0 : 1 << code(opening, 1);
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
        return results(new Coded(text));
    }

    List<MatchResult> results(Coded coded) {
        List<MatchResult> results = new ArrayList<>();
        Matcher matcher = null;
        int start = nextOpening(coded.codes, 0);
        while (start >= 0) {
            int next = start + 1;
            matcher = matcher == null ? pattern.matcher(coded.text).useTransparentBounds(true) : matcher;
            if (matcher.region(start, coded.text.length()).lookingAt()) {
                results.add(matcher.toMatchResult());
                next = matcher.end();
            }
            start = nextOpening(coded.codes, next);
        }
        return results;
    }

    /** Its index, or -1. */
    private int nextOpening(byte[] codes, int from) {
        for (int index = from; index < codes.length - 1; index++) {
            if (((openings[codes[index]] >>> codes[index + 1]) & 1) != 0) {
                return index;
            }
        }
        return -1;
    }

    /** A character's low bits, which a letter's two cases share. Other collisions only cost a try. */
    private static int code(String text, int index) {
        return text.charAt(index) & (CODES - 1);
    }
}
