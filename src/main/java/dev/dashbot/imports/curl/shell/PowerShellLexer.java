package dev.dashbot.imports.curl.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The quoting of PowerShell. */
final class PowerShellLexer extends Lexer {
    private static final Pattern CONTINUATION = Pattern.compile("`" + Characters.GAP + "*+(?:\n|\\z)");
    private static final Pattern FLATTENED = Pattern.compile("`" + Characters.GAP + "++");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?i)\\$(?:env:)?(" + ShellVariables.NAME + ")\\h*+=\\h*+");
    private static final Pattern LITERAL = Pattern.compile("@?['\"‘“]|[\\d$]");
    private static final Pattern VARIABLE = Pattern.compile(
            "(?i)\\$(?:\\{(?:env:)?(%1$s)}|\\(\\$(?:env:)?(%1$s)\\)|(?:env:)?(%1$s))".formatted(ShellVariables.NAME));
    private static final Pattern HERE_STRING = Pattern.compile("@(['\"])\\h*+\r?\n");
    private static final Pattern CODE_POINT = Pattern.compile("u\\{((?:10|\\p{XDigit})?\\p{XDigit}{1,4})}");
    private static final Pattern BARE_QUOTE = Pattern.compile("(?<!\\\\)\"");
    private static final Pattern ESCAPED_QUOTE = Pattern.compile("(?<!\\\\)(\\\\++)\"");
    private static final String ESCAPE_LETTERS = "0abefnrtv";
    private static final String ESCAPE_MEANINGS = "\0\007\b\033\f\n\r\t\013";

    /** Reads the words after {@code --%}, which PowerShell hands on as they stand. */
    private @Nullable CmdLexer verbatim;

    PowerShellLexer(Cursor cursor, Paste paste, ShellVariables variables) {
        super(cursor, paste, variables);
    }

    @Override
    boolean acceptContinuation() {
        return cursor.peek() == '`' && (cursor.accept(CONTINUATION) || cursor.accept(FLATTENED));
    }

    @Override
    boolean acceptOwnSyntax() {
        if (cursor.peek() == '#') {
            cursor.takeLine();
            return true;
        } else if (cursor.accept("--% ")) {
            verbatim = new CmdLexer(cursor, paste, variables);
            return true;
        }
        Matcher assignment = stage().words.isEmpty() ? cursor.take(ASSIGNMENT) : null;
        if (assignment == null) {
            return false;
        }
        if (cursor.sees(LITERAL)) {
            variables.assign(assignment.group(1), word());
        } else {
            variables.assignUnknown(
                    assignment.group(1), assignment.start(), "Dashbot does not run a PowerShell expression");
        }
        return true;
    }

    @Override
    String readWord() {
        if (verbatim != null) {
            return verbatim.readWord();
        }
        StringBuilder word = new StringBuilder();
        if (cursor.peek() == '(') {
            return subexpression();
        }
        do {
            Matcher hereString = word.isEmpty() && cursor.peek() == '@' ? cursor.take(HERE_STRING) : null;
            if (hereString != null) {
                readHereString(word, hereString);
            } else if (cursor.peek() == '\'' || cursor.peek() == '"') {
                readQuoted(word);
            } else if (TypographicQuotes.opens(cursor, word)) {
                TypographicQuotes.read(this, word, this::readExpanding);
            } else if (cursor.peek() == '`' || cursor.peek() == '$') {
                readExpanding(word);
            } else {
                readPlain(word);
            }
        } while (!seesWordEnd() && cursor.peek() != ')' && !(cursor.peek() == '`' && cursor.sees(CONTINUATION)));
        return withoutRuntimeEscapes(word.toString());
    }

    private void readQuoted(StringBuilder word) {
        int start = cursor.position();
        String quote = String.valueOf(cursor.next());
        boolean expands = quote.equals("\"");
        while (!cursor.atEnd()) {
            if (cursor.accept(quote)) {
                if (!cursor.accept(quote)) {
                    noteQuote(start);
                    return;
                }
                word.append(quote);
            } else if (expands && seesBashStyleQuote()) {
                word.append(cursor.next()).append(cursor.next());
            } else if (expands) {
                readExpanding(word);
            } else {
                word.append(cursor.next());
            }
        }
        throw unclosedQuote(start);
    }

    /** PowerShell would end the string at {@code \"}, but in the middle of JSON that is never what is meant. */
    private boolean seesBashStyleQuote() {
        char after = cursor.peek(2);
        boolean isDoubled = after == '"' && cursor.peek(3) != Cursor.END && !Character.isWhitespace(cursor.peek(3));
        return cursor.sees("\\\"") && !isDoubled && after != Cursor.END && after != '\n';
    }

    private void readHereString(StringBuilder word, Matcher opening) {
        String text = cursor.takeThrough("\n" + opening.group(1) + "@");
        if (text == null) {
            throw unclosedQuote(opening.start());
        } else if (opening.group(1).equals("'")) {
            word.append(text);
            return;
        }
        Cursor body = new Cursor(paste.text(), opening.end(), opening.end() + text.length());
        PowerShellLexer reader = new PowerShellLexer(body, paste, variables);
        while (!body.atEnd()) {
            reader.readExpanding(word);
        }
    }

    private void readExpanding(StringBuilder word) {
        int offset = cursor.position();
        Matcher variable = cursor.peek() == '$' ? cursor.take(VARIABLE) : null;
        if (variable != null) {
            String name = requireNonNullElse(variable.group(1), requireNonNullElse(variable.group(2), ""));
            word.append(variables.use(name.isEmpty() ? variable.group(3) : name, offset));
        } else if (cursor.sees("$(")) {
            word.append(subexpression());
        } else if (cursor.accept("`")) {
            readEscape(word);
        } else {
            word.append(cursor.next());
        }
    }

    private void readEscape(StringBuilder word) {
        Matcher codePoint = cursor.take(CODE_POINT);
        if (codePoint != null) {
            word.appendCodePoint(HexFormat.fromHexDigits(codePoint.group(1)));
        } else if (!cursor.atEnd()) {
            char character = cursor.next();
            int letter = ESCAPE_LETTERS.indexOf(character);
            word.append(letter < 0 ? character : ESCAPE_MEANINGS.charAt(letter));
        }
    }

    private String subexpression() {
        int offset = cursor.position();
        cursor.skip(cursor.peek() == '$' ? 2 : 1);
        int open = 1;
        while (open > 0) {
            if (cursor.atEnd()) {
                throw paste.error(offset, "the parenthesis that opens here is never closed", "Add the closing one");
            }
            char character = cursor.next();
            open += character == '(' ? 1 : 0;
            open -= character == ')' ? 1 : 0;
        }
        return commandOutput(offset);
    }

    /**
     * Before version 7.3, PowerShell let a program's C runtime eat bare quotes, so commands for it put a backslash before
     * every one. A word with a bare quote was written for a later version, and is left alone.
     */
    private static String withoutRuntimeEscapes(String word) {
        if (BARE_QUOTE.matcher(word).find()) {
            return word;
        }
        return ESCAPED_QUOTE
                .matcher(word)
                .replaceAll(found -> "\\\\".repeat(found.group(1).length() / 2) + "\"");
    }
}
