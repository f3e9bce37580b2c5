package dev.dashbot.assistant.context;

import dev.dashbot.base.Texts;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates tokens without a tokenizer, since every model has its own. It errs on the high side: a prompt that overflows
 * loses its instructions, while one that is a little short loses only the middle of a body.
 */
final class Tokens {
    /** Counting in twelfths of a token keeps the weights whole. */
    private static final int SCALE = 12;

    private static final int NOTE_TOKENS = 20;

    private Tokens() {}

    static int count(String text) {
        return (int) (text.codePoints().mapToLong(Tokens::weight).sum() / SCALE) + 1;
    }

    /** Keeps the start and the end of a text that is too long, and says how much is missing between. */
    static String clip(String text, int tokens) {
        if (count(text) <= tokens) {
            return text;
        }
        long room = (long) Math.max(0, tokens - NOTE_TOKENS) * SCALE;
        int headEnd = 0;
        for (long left = room * 4 / 5; left > 0; headEnd += Character.charCount(text.codePointAt(headEnd))) {
            left -= weight(text.codePointAt(headEnd));
        }
        int tailStart = text.length();
        for (long left = room / 5;
                left > 0 && tailStart > headEnd;
                tailStart -= Character.charCount(text.codePointBefore(tailStart))) {
            left -= weight(text.codePointBefore(tailStart));
        }
        return text.substring(0, headEnd) + Texts.leftOut(tailStart - headEnd) + text.substring(tailStart);
    }

    /** Clips the texts to one budget. Short ones stay whole, and the long ones share the rest equally. */
    static List<String> share(List<String> texts, int tokens) {
        int share = fairShare(texts.stream().mapToInt(Tokens::count), tokens);
        return texts.stream().map(text -> clip(text, share)).toList();
    }

    /** The most that one of several texts of these sizes may take, so that all fit. */
    static int fairShare(IntStream wanted, int tokens) {
        int[] sizes = wanted.sorted().toArray();
        int left = Math.max(0, tokens);
        for (int index = 0; index < sizes.length; index++) {
            int fairShare = left / (sizes.length - index);
            if (sizes[index] > fairShare) {
                return fairShare;
            }
            left -= sizes[index];
        }
        return Math.max(0, tokens);
    }

    /** Letters and spaces merge into words; digits and punctuation seldom merge; other scripts take a token or more. */
    private static int weight(int character) {
        if (character >= 0x80) {
            return Character.isSupplementaryCodePoint(character) ? 3 * SCALE : SCALE * 3 / 2;
        } else if (Character.isLetter(character) || character == ' ') {
            return SCALE / 3;
        }
        return Character.isDigit(character) ? SCALE : SCALE * 2 / 3;
    }
}
