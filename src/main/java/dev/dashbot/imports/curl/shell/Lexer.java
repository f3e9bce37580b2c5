package dev.dashbot.imports.curl.shell;

import dev.dashbot.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the shells share: a line is stages joined by pipes and separators, and a stage is words and redirections. */
abstract class Lexer {
    /** What a word costs beside its text, in characters. It holds a paste to about a million words. */
    static final int WORD_COST = 256;

    private static final String FENCE = "```";
    private static final Pattern REDIRECTION = Pattern.compile("([\\d&*]?)(>>?)(&[\\d-])?|<(?!\\()");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("<(?:[A-Za-z][\\w -]{0,80}+|https?://[^\\s<>]{1,2000}+)>");
    private static final Pattern NEXT_FIELD = Pattern.compile("&[^\\s&>]|;[\\w-]{1,80}+=");
    private static final Pattern CONTINUATION_PROMPT = Pattern.compile("(?:>>?|More\\?)\\h++(?=[-–—'\"^]|https?:)");
    private static final Pattern OPTION_LINE = Pattern.compile("(?:--|[-–—])[A-Za-z]");
    private static final Pattern ARGUMENT_LINE = Pattern.compile("['\"‘“]|https?://");
    private static final Pattern CONTRACTION = Pattern.compile("\\p{L}{1,20}+['’](?:s|t|d|m|re|ve|ll)(?=[\\s,.?!]|$)");
    private static final Pattern OVERRUN = Pattern.compile("\\s--?[A-Za-z][\\w-]{0,30}+\\h\\$?['\"]\\z");

    final Cursor cursor;
    final Paste paste;
    final ShellVariables variables;

    private final List<Stage> stages = new ArrayList<>();
    private Stage stage = new Stage();
    private int openGroups;
    private int overrunQuote = -1;

    Lexer(Cursor cursor, Paste paste, ShellVariables variables) {
        this.cursor = cursor;
        this.paste = paste;
        this.variables = variables;
    }

    /** Reads one word, and moves on by at least a character. */
    abstract String readWord();

    /** Moves past the mark that continues a command on the next line, if it is here. */
    abstract boolean acceptContinuation();

    /** Reads a construct of this shell alone, such as an assignment or a comment, if one begins here. */
    abstract boolean acceptOwnSyntax();

    /** Called at the start of the next line, or at the end of the text. */
    void lineEnded() {}

    final Stage stage() {
        return stage;
    }

    /** Reads to the end of the line and its continuations, or to a closing parenthesis that it did not open. */
    final List<Stage> readLine() {
        while (skipGaps() && !seesGroupEnd() && !cursor.sees(FENCE)) {
            if (!cursor.accept("\n")) {
                readElement();
                continue;
            }
            lineEnded();
            if (!goesOnWithoutMark()) {
                break;
            }
        }
        if (cursor.atEnd()) {
            lineEnded();
        }
        endStage(false);
        return List.copyOf(stages);
    }

    final boolean seesGroupEnd() {
        return openGroups == 0 && cursor.peek() == ')';
    }

    /** Skips what is blank, and tells whether anything is left. */
    final boolean skipGaps() {
        while (!cursor.atEnd() && !cursor.sees(FENCE)) {
            if (Characters.isBlank(cursor.peek()) || Characters.isInvisible(cursor.peek())) {
                cursor.skip(1);
            } else if (acceptContinuation()) {
                cursor.accept(CONTINUATION_PROMPT);
            } else {
                break;
            }
        }
        return !cursor.atEnd();
    }

    /**
     * Whether an unquoted word ends here. An ampersand or a semicolon between fields stays in the word: a shell would
     * cut the command short there, which nobody means.
     */
    final boolean seesWordEnd() {
        return switch (cursor.peek()) {
            case Cursor.END -> cursor.atEnd();
            case '\n', '|', '>' -> true;
            case '&', ';' -> !cursor.sees(NEXT_FIELD);
            case '<' -> !cursor.sees(PLACEHOLDER) && cursor.peek(1) != '(';
            case '`' -> cursor.sees(FENCE);
            default -> Characters.isBlank(cursor.peek());
        };
    }

    /** Copies one unquoted character, or a whole {@code <placeholder>}. */
    final void readPlain(StringBuilder word) {
        Matcher placeholder = cursor.peek() == '<' ? cursor.take(PLACEHOLDER) : null;
        if (placeholder != null) {
            word.append(placeholder.group());
            return;
        }
        // Joiners are part of emoji and of some scripts.
        boolean followsAscii = word.isEmpty() || word.charAt(word.length() - 1) < 0x80;
        char character = cursor.next();
        if (!followsAscii || !Characters.isInvisible(character)) {
            word.append(character);
        }
    }

    final Word word() {
        int offset = cursor.position();
        return new Word(RawBytes.normalise(readWord()), offset);
    }

    /** Remembers a quoted string that has just ended, if it looks as if it ran on into the next argument. */
    final void noteQuote(int start) {
        int tail = Math.max(start, cursor.position() - 40);
        if (overrunQuote < 0
                && OVERRUN.matcher(paste.text()).region(tail, cursor.position()).find()) {
            overrunQuote = start;
        }
    }

    /** One missing quote turns every later one inside out, so the blame goes to the first string that ran on. */
    final Problem unclosedQuote(int offset) {
        return paste.error(
                overrunQuote < 0 ? offset : overrunQuote,
                "the quote that opens here is never closed",
                "Add the closing quote, or look for an earlier quote that should be escaped");
    }

    final String commandOutput(int offset) {
        return variables.placeholder("COMMAND_OUTPUT", offset, "Dashbot does not run a command substitution");
    }

    private void readElement() {
        paste.charge(cursor.position(), WORD_COST);
        if (acceptOwnSyntax() || acceptRedirection() || acceptSeparator()) {
            return;
        }
        int offset = cursor.position();
        Matcher prose = stage.lastWord().startsWith("-") ? null : cursor.take(CONTRACTION);
        stage.add(prose == null ? word() : new Word(prose.group(), offset));
    }

    private boolean acceptSeparator() {
        char character = cursor.peek();
        if ("|&;)".indexOf(character) < 0 && !(character == '(' && stage.words.isEmpty())) {
            return false;
        }
        boolean isDoubled = cursor.accept("||") || cursor.accept("&&");
        cursor.skip(isDoubled ? 0 : 1);
        if (character == '(') {
            openGroups++;
        } else if (character == ')') {
            openGroups--;
        }
        endStage(character == '|' && !isDoubled);
        return true;
    }

    private boolean acceptRedirection() {
        Matcher redirection = cursor.sees(PLACEHOLDER) ? null : cursor.take(REDIRECTION);
        if (redirection == null) {
            return false;
        }
        if (redirection.group(3) == null && skipGaps() && !seesWordEnd()) {
            String file = word().text();
            if (redirection.group(2) == null) {
                stage.inputFile = file;
            } else if (redirection.group(1).isEmpty()) {
                stage.outputFile = file;
                stage.appendsOutput = redirection.group(2).length() == 2;
            }
        }
        return true;
    }

    /** Copying often loses continuation marks, so a line that can only be more arguments is taken as such. */
    private boolean goesOnWithoutMark() {
        if (stage.words.isEmpty()) {
            return stage.isPiped;
        }
        int lineStart = cursor.position();
        while (skipGaps() && cursor.peek() == '\n') {
            cursor.skip(1);
        }
        boolean wantsArgument =
                !stage.hasUrl() || OPTION_LINE.matcher(stage.lastWord()).lookingAt();
        boolean isAdjacent = paste.text().lastIndexOf('\n', cursor.position() - 1) < lineStart;
        boolean isIndented = cursor.position() > lineStart;
        boolean isArgument =
                cursor.sees(ARGUMENT_LINE) && isAdjacent && (!stage.hasUrl() || (wantsArgument && isIndented));
        if (stage.isCurl() && (cursor.sees(OPTION_LINE) || isArgument)) {
            return true;
        }
        cursor.moveTo(lineStart);
        return false;
    }

    private void endStage(boolean pipesOn) {
        if (!stage.words.isEmpty() || !stage.substitutions.isEmpty()) {
            stages.add(stage);
        }
        stage = new Stage();
        stage.isPiped = pipesOn;
    }
}
