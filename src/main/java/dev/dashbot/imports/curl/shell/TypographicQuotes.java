package dev.dashbot.imports.curl.shell;

import java.util.function.Consumer;

/** Reads a string whose quotes a word processor has curled. Those inside it were curled too, and are straightened. */
final class TypographicQuotes {
    private TypographicQuotes() {}

    /** Whether one opens here: at the start of a word or a value, unlike the apostrophe of O’Brien. */
    static boolean opens(Cursor cursor, CharSequence word) {
        if (!Characters.isTypographicQuote(cursor.peek())) {
            return false;
        }
        boolean followsShortOption = word.length() == 2 && word.charAt(0) == '-';
        return word.isEmpty() || followsShortOption || word.charAt(word.length() - 1) == '=';
    }

    /**
     * Reads through the closing quote, which is the first that ends the word.
     *
     * @param readExpanding reads one character, escape or variable as the shell does between double quotes
     */
    static void read(Lexer lexer, StringBuilder word, Consumer<StringBuilder> readExpanding) {
        Cursor cursor = lexer.cursor;
        int start = cursor.position();
        boolean isDouble = Characters.isTypographicDoubleQuote(cursor.next());
        char straight = isDouble ? '"' : '\'';
        boolean isInsideInnerQuotes = false;
        while (!cursor.atEnd()) {
            char character = straighten(cursor.peek());
            if (character == straight) {
                char written = cursor.next();
                if (!isInsideInnerQuotes && (lexer.seesWordEnd() || cursor.peek() == '\\')) {
                    return;
                }
                isInsideInnerQuotes = isDouble && !isInsideInnerQuotes;
                word.append(isDouble ? straight : written);
            } else if (isDouble && character == '\\' && straighten(cursor.peek(1)) == '"') {
                cursor.skip(2);
                word.append('"');
            } else if (isDouble) {
                readExpanding.accept(word);
            } else {
                cursor.skip(1);
                word.append(character);
            }
        }
        throw lexer.unclosedQuote(start);
    }

    private static char straighten(char character) {
        if (Characters.isTypographicDoubleQuote(character)) {
            return '"';
        }
        return Characters.isTypographicSingleQuote(character) ? '\'' : character;
    }
}
