package dev.dashbot.imports.curl.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The quoting of bash, and of sh and zsh where they agree with it. */
final class BashLexer extends Lexer {
    private static final Pattern CONTINUATION = Pattern.compile("\\\\" + Characters.GAP + "*+(?:\n|\\z)");

    /** What is left of a continuation after its line break was lost or turned into a space. */
    private static final Pattern FLATTENED = Pattern.compile("\\\\" + Characters.GAP + "++");

    private static final Pattern FLATTENED_AFTER_WORD =
            Pattern.compile("\\\\" + Characters.GAP + "++(?:\n|\\z|--?[A-Za-z])");
    private static final Pattern ASSIGNMENT = Pattern.compile("(" + ShellVariables.NAME + ")=");
    private static final Pattern LONE_VARIABLE = Pattern.compile("\\$\\{?(" + ShellVariables.NAME + ")}?(?=\\s|$)");
    private static final Pattern FIELD = Pattern.compile("\\S++");
    private static final Set<String> DECLARATIONS = Set.of("", "export", "local", "readonly", "declare", "env", "sudo");

    private final int depth;
    private final BashExpansions expansions;
    private final List<HereDocument> pendingDocuments = new ArrayList<>();

    /** A lexer for text inside {@code depth} command substitutions. */
    BashLexer(Cursor cursor, Paste paste, ShellVariables variables, int depth) {
        super(cursor, paste, variables);
        this.depth = depth;
        this.expansions = new BashExpansions(this, depth);
    }

    @Override
    boolean acceptContinuation() {
        return cursor.peek() == '\\' && (cursor.accept(CONTINUATION) || cursor.accept(FLATTENED));
    }

    @Override
    boolean acceptOwnSyntax() {
        if (cursor.peek() == '#') {
            cursor.takeLine();
            return true;
        }
        return acceptInput() || acceptAssignment() || acceptSplitVariable();
    }

    @Override
    void lineEnded() {
        pendingDocuments.forEach(document -> document.readBody(this, depth));
        pendingDocuments.clear();
    }

    @Override
    String readWord() {
        StringBuilder word = new StringBuilder();
        int openParentheses = 0;
        do {
            char character = cursor.peek();
            if (character == '\'') {
                readSingleQuoted(word);
            } else if (character == '"' || cursor.sees("$\"")) {
                readDoubleQuoted(word);
            } else if (cursor.sees("$'")) {
                readAnsiQuoted(word);
            } else if (character == '\\') {
                readEscaped(word);
            } else if (character == '$' || character == '`' || cursor.sees("<(")) {
                expansions.read(word);
            } else if (TypographicQuotes.opens(cursor, word)) {
                TypographicQuotes.read(this, word, this::readBetweenDoubleQuotes);
            } else {
                openParentheses += character == '(' ? 1 : 0;
                openParentheses -= character == ')' ? 1 : 0;
                readPlain(word);
            }
        } while (!seesWordEnd() && !seesStrayContinuation() && !(cursor.peek() == ')' && openParentheses <= 0));
        return word.toString();
    }

    /** Reads one character, escape or expansion where a backslash escapes only the given characters. */
    void readExpanding(StringBuilder text, String escapable) {
        char character = cursor.peek();
        if (character == '$' || character == '`') {
            expansions.read(text);
        } else if (!cursor.accept("\\\n")) {
            cursor.skip(character == '\\' && escapable.indexOf(cursor.peek(1)) >= 0 ? 1 : 0);
            text.append(cursor.next());
        }
    }

    private boolean seesStrayContinuation() {
        return cursor.peek() == '\\' && cursor.sees(FLATTENED_AFTER_WORD);
    }

    private void readEscaped(StringBuilder word) {
        cursor.skip(1);
        if (!cursor.accept("\n") && !cursor.atEnd()) {
            word.append(cursor.next());
        }
    }

    private void readSingleQuoted(StringBuilder word) {
        int start = cursor.position();
        cursor.skip(1);
        String quoted = cursor.takeThrough("'");
        if (quoted == null) {
            throw unclosedQuote(start);
        }
        word.append(quoted);
        noteQuote(start);
    }

    private void readDoubleQuoted(StringBuilder word) {
        int start = cursor.position();
        cursor.skip(cursor.peek() == '$' ? 2 : 1);
        while (!cursor.accept("\"")) {
            if (cursor.atEnd()) {
                throw unclosedQuote(start);
            }
            readBetweenDoubleQuotes(word);
        }
        noteQuote(start);
    }

    private void readBetweenDoubleQuotes(StringBuilder word) {
        readExpanding(word, "$`\"\\");
    }

    private void readAnsiQuoted(StringBuilder word) {
        int start = cursor.position();
        cursor.skip(2);
        StringBuilder quoted = new StringBuilder();
        while (!cursor.accept("'")) {
            if (cursor.atEnd()) {
                throw unclosedQuote(start);
            }
            BackslashEscapes.readOne(cursor, quoted);
        }
        int zero = quoted.indexOf("\0");
        if (zero >= 0) {
            paste.warn(
                    start,
                    "bash ends a $'…' string at its first zero byte, and so did Dashbot. Send such data as a file.");
            quoted.setLength(zero);
        }
        word.append(quoted);
    }

    private boolean acceptInput() {
        int offset = cursor.position();
        if (!cursor.accept("<<")) {
            return false;
        }
        boolean isString = cursor.accept("<");
        boolean stripsTabs = !isString && cursor.accept("-");
        if (!skipGaps() || seesWordEnd()) {
            throw paste.error(offset, "nothing follows <<", "Add the word that ends the here-document, such as EOF");
        }
        Word word = word();
        if (isString) {
            stage().input = word.text() + "\n";
        } else {
            boolean isQuoted = cursor.position() - word.offset() != word.text().length();
            pendingDocuments.add(new HereDocument(stage(), word, isQuoted, stripsTabs));
        }
        return true;
    }

    private boolean acceptAssignment() {
        boolean mayAssign = !stage().isCurl() && DECLARATIONS.contains(stage().program());
        Matcher assignment = mayAssign ? cursor.take(ASSIGNMENT) : null;
        if (assignment == null) {
            return false;
        }
        if (cursor.peek() == '(') {
            variables.assignUnknown(assignment.group(1), assignment.start(), "Dashbot does not read a shell array");
        } else {
            variables.assign(assignment.group(1), seesWordEnd() ? new Word("", cursor.position()) : word());
        }
        return true;
    }

    /** An unquoted variable is as many words as its value has, as in {@code curl $OPTIONS}. */
    private boolean acceptSplitVariable() {
        int offset = cursor.position();
        Matcher variable = cursor.peek() == '$' ? cursor.take(LONE_VARIABLE) : null;
        String value =
                variable == null ? null : variables.value(variable.group(1)).orElse(null);
        if (value != null) {
            paste.charge(offset, value.length());
        }
        if (value == null || FIELD.matcher(value).matches()) {
            cursor.moveTo(offset);
            return false;
        }

        FIELD.matcher(value).results().forEach(field -> {
            paste.charge(offset, WORD_COST);
            stage().add(new Word(field.group(), offset));
        });
        return true;
    }
}
