package dev.dashbot.imports.curl.shell;

/** The characters that documents and chat programs put in place of a shell's. */
final class Characters {
    /** A regular expression for one character that is blank or invisible. */
    static final String GAP = "[\\h\\r\\u200B-\\u200F\\u2028\\u202A-\\u202E\\u2060\\uFEFF]";

    private Characters() {}

    static boolean isBlank(char character) {
        return character == ' '
                || character == '\t'
                || character == '\r'
                || (character > 0x7F && Character.isSpaceChar(character));
    }

    /** Zero-width spaces, direction marks, soft hyphens and byte-order marks. */
    static boolean isInvisible(char character) {
        return character > 0x7F && Character.getType(character) == Character.FORMAT;
    }

    static boolean isTypographicSingleQuote(char character) {
        return character >= '‘' && character <= '‛';
    }

    static boolean isTypographicDoubleQuote(char character) {
        return character >= '“' && character <= '‟';
    }

    static boolean isTypographicQuote(char character) {
        return isTypographicSingleQuote(character) || isTypographicDoubleQuote(character);
    }
}
