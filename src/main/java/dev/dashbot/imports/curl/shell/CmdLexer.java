package dev.dashbot.imports.curl.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The quoting of Windows cmd. Two readers see each word: cmd removes carets outside its idea of quotes, and then the
 * program's C runtime removes quotes and the backslashes before them.
 */
final class CmdLexer extends Lexer {
    private static final Pattern CONTINUATION = Pattern.compile("\\^" + Characters.GAP + "*+(?:\n|\\z)");
    private static final Pattern FLATTENED = Pattern.compile("\\^" + Characters.GAP + "++");
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?i)set\\h++(?:\"(%1$s)=([^\n]*?)(?:\"\\h*+(?=[&\r\n]|\\z)|(?=\n|\\z))|(%1$s)=([^\n]*?)(?=&&|\n|\\z))"
                    .formatted(ShellVariables.NAME));
    private static final Pattern VARIABLE = Pattern.compile("%(" + ShellVariables.NAME + ")%");
    private static final Pattern PERCENT_ENCODED = Pattern.compile("\\p{XDigit}{2}(?![A-Z]+_?[A-Z_]{2})\\w*+");

    /** Older versions of Chrome escape with carets between plain quotes, where cmd itself would keep them. */
    private static final Pattern CARETS_IN_QUOTES = Pattern.compile("\"[^\"]*?\\^(?:\\\\\\^\"|%\\^|&\\w|\\{)");

    private boolean cmdIsInQuotes;
    private boolean caretsAlwaysEscape;

    CmdLexer(Cursor cursor, Paste paste, ShellVariables variables) {
        super(cursor, paste, variables);
    }

    @Override
    boolean acceptContinuation() {
        return cursor.peek() == '^' && (cursor.accept(CONTINUATION) || cursor.accept(FLATTENED));
    }

    @Override
    boolean acceptOwnSyntax() {
        Matcher assignment = stage().words.isEmpty() ? cursor.take(ASSIGNMENT) : null;
        if (assignment == null) {
            return false;
        }
        int name = assignment.group(1) == null ? 3 : 1;
        Cursor written = new Cursor(paste.text(), assignment.start(name + 1), assignment.end(name + 1));
        CmdLexer reader = new CmdLexer(written, paste, variables);
        StringBuilder value = new StringBuilder();
        while (!written.atEnd()) {
            reader.readExpanding(value);
        }
        variables.assign(assignment.group(name), new Word(value.toString().strip(), assignment.start()));
        return true;
    }

    @Override
    String readWord() {
        StringBuilder word = new StringBuilder();
        if (TypographicQuotes.opens(cursor, word)) {
            TypographicQuotes.read(this, word, this::readExpanding);
        } else if (cursor.peek() == '\'') {
            readSingleQuoted(word);
        } else {
            readArgument(word);
        }
        return word.toString();
    }

    /** cmd has no single quotes, but commands that were adapted from bash in haste still mean them. */
    private void readSingleQuoted(StringBuilder word) {
        int start = cursor.position();
        cursor.skip(1);
        while (!cursor.accept("'")) {
            if (cursor.atEnd()) {
                throw unclosedQuote(start);
            }
            readExpanding(word);
        }
    }

    private void readArgument(StringBuilder word) {
        cmdIsInQuotes = false;
        caretsAlwaysEscape = cursor.sees(CARETS_IN_QUOTES);
        int openQuote = -1;
        int backslashes = 0;
        do {
            int offset = cursor.position();
            if (cursor.peek() == '^' && cursor.accept(CONTINUATION)) {
                // The caret escapes what follows the line break, which is how a second line break gets into a word.
                boolean isInWord = openQuote >= 0 || cursor.sees("\n\"");
                word.append(isInWord && cursor.accept("\n") ? "\n" : "");
                backslashes = 0;
                continue;
            }
            boolean isEscaped = acceptCaret();
            char character = cursor.peek();
            if (character == '"') {
                skipQuote(isEscaped);
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1 || (openQuote >= 0 && acceptSecondQuote())) {
                    word.append('"');
                } else {
                    openQuote = openQuote < 0 ? offset : -1;
                }
            } else if (isEscaped) {
                word.append(cursor.next());
            } else if (openQuote >= 0 || character == '%') {
                readExpanding(word);
            } else {
                readPlain(word);
            }
            backslashes = character == '\\' ? backslashes + 1 : 0;
        } while (!cursor.atEnd() && (openQuote >= 0 || !seesWordEnd()));
        if (openQuote >= 0) {
            throw unclosedQuote(openQuote);
        }
    }

    private boolean acceptCaret() {
        return !cmdIsInQuotes && cursor.accept("^");
    }

    private void skipQuote(boolean isEscaped) {
        cursor.skip(1);
        cmdIsInQuotes ^= !isEscaped && !caretsAlwaysEscape;
    }

    /** Between quotes, two quotes stand for one. */
    private boolean acceptSecondQuote() {
        if (!cursor.sees("\"") && (cmdIsInQuotes || !cursor.sees("^\""))) {
            return false;
        }
        skipQuote(acceptCaret());
        return true;
    }

    private void readExpanding(StringBuilder word) {
        int offset = cursor.position();
        Matcher variable = cursor.peek() == '%' ? cursor.take(VARIABLE) : null;
        if (variable != null && isVariable(variable.group(1))) {
            word.append(variables.use(variable.group(1), offset));
        } else {
            cursor.moveTo(offset);
            word.append(cursor.next());
        }
    }

    /** cmd leaves an unset name alone, which is why {@code %C3%A9} works in it. */
    private boolean isVariable(String name) {
        return variables.value(name).isPresent()
                || !PERCENT_ENCODED.matcher(name).matches();
    }
}
