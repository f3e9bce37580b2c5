package dev.dashbot.imports.curl.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what begins with a dollar sign or a backtick in bash: variables and command substitutions. */
final class BashExpansions {
    /** Deeper than any script nests its substitutions, and shallow enough for the stack. */
    private static final int MAX_DEPTH = 16;

    private static final Pattern PLAIN = Pattern.compile("\\$(" + ShellVariables.NAME + ")");
    private static final Pattern BRACED = Pattern.compile("\\$\\{(" + ShellVariables.NAME + ")(:?[-=?])?([^}]*+)(}?)");
    private static final Pattern POSITIONAL = Pattern.compile("\\$(?:[\\d@*]|\\{\\d{1,3}})");
    private static final Pattern PLAIN_DEFAULT = Pattern.compile("(['\"]?)([^$`'\"\\\\]*+)\\1");

    private final Lexer lexer;
    private final Cursor cursor;
    private final ShellVariables variables;
    private final int depth;

    BashExpansions(Lexer lexer, int depth) {
        this.lexer = lexer;
        this.cursor = lexer.cursor;
        this.variables = lexer.variables;
        this.depth = depth;
    }

    void read(StringBuilder word) {
        int offset = cursor.position();
        if (cursor.accept("$(") || cursor.accept("<(")) {
            word.append(substitution(offset));
        } else if (cursor.accept("`")) {
            word.append(backticks(offset));
        } else if (cursor.accept(POSITIONAL)) {
            lexer.paste.warn(
                    offset,
                    "a shell reads a dollar sign with a digit, @ or * as a script's argument, so it was left out. "
                            + "Put the text in single quotes to keep it.");
        } else {
            word.append(variable(offset));
        }
    }

    private String variable(int offset) {
        Matcher plain = cursor.take(PLAIN);
        if (plain != null) {
            return variables.use(plain.group(1), offset);
        }
        Matcher braced = cursor.take(BRACED);
        if (braced == null) {
            return String.valueOf(cursor.next());
        }
        if (braced.group(4).isEmpty()) {
            throw lexer.paste.error(
                    offset,
                    "the ${ that opens here is never closed",
                    "Add the closing brace, or put the text in single quotes");
        }
        String name = braced.group(1);
        String operator = requireNonNullElse(braced.group(2), "");
        if (operator.isEmpty() && !braced.group(3).isEmpty()) {
            return variables.placeholder(name, offset, "Dashbot does not work out a ${…} expression");
        }
        Matcher fallback = PLAIN_DEFAULT.matcher(braced.group(3));
        boolean hasDefault = !operator.isEmpty() && !operator.endsWith("?") && fallback.matches();
        if (hasDefault && variables.value(name).orElse("").isEmpty()) {
            variables.assign(name, new Word(fallback.group(2), offset));
        }
        return variables.use(name, offset);
    }

    private String backticks(int offset) {
        String command = cursor.takeThrough("`");
        if (command == null) {
            return "`";
        }
        return command.startsWith("#") ? "" : lexer.commandOutput(offset);
    }

    private String substitution(int offset) {
        if (depth >= MAX_DEPTH) {
            throw lexer.paste.error(
                    offset, "command substitutions are nested more than 16 deep", "Replace them with their values");
        }
        List<Stage> stages = new ArrayList<>();
        while (!cursor.accept(")")) {
            if (cursor.atEnd() || cursor.sees("```")) {
                throw lexer.paste.error(
                        offset,
                        "the command substitution that opens here is never closed",
                        "Add the closing parenthesis, or put the text in single quotes");
            }
            stages.addAll(new BashLexer(cursor, lexer.paste, variables, depth + 1).readLine());
        }
        lexer.stage().substitutions.addAll(stages);
        return quotedDocument(stages).orElseGet(() -> lexer.commandOutput(offset));
    }

    /** {@code $(cat <<EOF … EOF)} is only a way to quote text. */
    private static Optional<String> quotedDocument(List<Stage> stages) {
        Stage only = stages.size() == 1 ? stages.get(0) : null;
        if (only == null || only.words.size() != 1 || !only.program().equals("cat") || only.input == null) {
            return Optional.empty();
        }
        int end = only.input.length();
        while (end > 0 && only.input.charAt(end - 1) == '\n') {
            end--;
        }
        return Optional.of(only.input.substring(0, end));
    }
}
