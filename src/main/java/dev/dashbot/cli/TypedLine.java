package dev.dashbot.cli;

import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A command line up to the cursor, read as shells read it, with nothing expanded.
 *
 * @param words without their quotes; the last is the one being typed, and may be empty
 * @param openQuote the quote that the last word has yet to close, or a space
 */
record TypedLine(List<String> words, char openQuote) {
    private static final char NONE = ' ';
    private static final Pattern SPECIAL = Pattern.compile("[\\p{ASCII}&&[^\\w./+,@%=:-]]");

    static TypedLine of(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = NONE;
        boolean isInWord = false;
        boolean isEscaped = false;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            boolean isGap = !isEscaped && quote == NONE && Character.isWhitespace(character);
            if (isEscaped) {
                word.append(quote == '"' && "$`\"\\".indexOf(character) < 0 ? "\\" : "")
                        .append(character);
                isEscaped = false;
            } else if (isGap) {
                if (isInWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
            } else if (character == '\\' && quote != '\'') {
                isEscaped = true;
            } else if (character == quote && quote != NONE) {
                quote = NONE;
            } else if (quote == NONE && (character == '"' || character == '\'')) {
                quote = character;
            } else {
                word.append(character);
            }
            isInWord = !isGap;
        }
        words.add(word.toString());
        return new TypedLine(List.copyOf(words), quote);
    }

    /** The word as a shell has to be given it. */
    static String quoted(String word) {
        return word.isEmpty() || SPECIAL.matcher(word).find() ? Texts.shellQuoted(word) : word;
    }

    String current() {
        return words.get(words.size() - 1);
    }

    /** What bash has to put in the place of {@code replaced}, the end of the last word as typed, to give the whole word. */
    String forBash(String whole, String replaced) {
        int kept = current().length()
                - of((openQuote == NONE ? "" : openQuote) + replaced).current().length();
        String rest = whole.substring(Math.max(0, kept));
        return switch (openQuote) {
            case '\'' -> rest.replace("'", "'\\''");
            case '"' -> rest.replaceAll("[$`\"\\\\]", "\\\\$0").replace("!", "\"\\!\"");
            default -> SPECIAL.matcher(rest).replaceAll("\\\\$0");
        };
    }
}
