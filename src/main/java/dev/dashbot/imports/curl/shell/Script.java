package dev.dashbot.imports.curl.shell;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the curl commands among a paste's prose, prompts and fences, with the lines that prepare them. */
public final class Script {
    private static final Pattern PROMPT = Pattern.compile(Characters.GAP + """
            *+(?:(?<powershell>PS(?: [^>\\n]{0,200}+)?>)|(?<cmd>[A-Za-z]:\\\\[^>\\n]{0,200}+>)\
            |\\[?[\\w.-]{1,64}+@[^$#%\\n]{1,200}+[$#%]\\h|[$%>❯]\\h)?\\h*+""");
    private static final Pattern FENCE = Pattern.compile("(?:```|~~~)[`~]*+(\\w*+)");
    private static final Pattern BASH_SETUP = Pattern.compile("(?:(?:export|local|readonly|declare|env|sudo)\\h++)?"
            + ShellVariables.NAME + "=|(?:echo|printf|cat|jq)\\h");
    private static final Pattern CMD_SETUP = Pattern.compile("(?i)set\\h++\"?" + ShellVariables.NAME + "=");
    private static final Pattern POWERSHELL_SETUP =
            Pattern.compile("(?i)\\$(?:env:)?" + ShellVariables.NAME + "\\h*+=");

    /** An API description or a collection may show curl commands, and is still another importer's. */
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?m)\\A\\s*+(?:\\{|\\[\\s*+[{\"])|^[\"']?(?:openapi|swagger)[\"']?\\h*+:\\h*+[\"']?\\d");

    /** A text that names curl this often before its first command is about curl. */
    private static final int MAX_MENTIONS_BEFORE_COMMAND = 1000;

    /** Judging a mention takes as long as copying about this many characters. */
    private static final int MENTION_COST = 8192;

    private final Paste paste;
    private final ShellVariables variables;
    private final Pipelines pipelines;
    private final String text;
    private final Cursor cursor;
    private @Nullable Dialect context;

    private Script(Paste paste, ShellVariables variables) {
        this.paste = paste;
        this.variables = variables;
        this.pipelines = new Pipelines(paste);
        this.text = paste.text();
        this.cursor = new Cursor(text, 0, text.length());
    }

    /** Whether the text hands over a command, as against talking about curl. */
    public static boolean isPasted(String text) {
        return Mention.from(text, 0)
                        .limit(MAX_MENTIONS_BEFORE_COMMAND)
                        .anyMatch(mention -> mention.isCommand() && !mention.isDiscussed())
                && !OTHER_FORMAT.matcher(text).find();
    }

    /** The commands in order. Those in comments, or too odd to look like commands, count only if there is no other. */
    public static List<Command> commands(Paste paste, ShellVariables variables) {
        List<Predicate<Mention>> standards =
                List.of(mention -> mention.isCommand() && !mention.followsHash(), Mention::isCommand, mention -> true);
        return standards.stream()
                .map(standard -> new Script(paste, variables).read(standard))
                .filter(commands -> !commands.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Command> read(Predicate<Mention> standard) {
        while (true) {
            Mention mention = Mention.from(text, cursor.position())
                    .filter(found -> meets(found, standard))
                    .findFirst()
                    .orElse(null);
            if (mention == null) {
                return pipelines.commands();
            }
            readLinesBefore(mention);
            if (cursor.position() <= mention.start()) {
                readCommand(mention);
            }
        }
    }

    private boolean meets(Mention mention, Predicate<Mention> standard) {
        boolean isMet = standard.test(mention);
        paste.charge(mention.start(), isMet ? 0 : MENTION_COST);
        return isMet;
    }

    /** Reads the lines that set variables or feed a pipe, and skips prose. Such a line may take the mention in. */
    private void readLinesBefore(Mention mention) {
        while (cursor.position() <= mention.start()) {
            if (cursor.position() == 0 || cursor.peek(-1) == '\n') {
                notePromptAndFence();
                Dialect dialect = setupDialect();
                if (dialect != null) {
                    pipelines.add(dialect.lexer(cursor, paste, variables).readLine());
                    continue;
                }
            }
            Cursor before = new Cursor(text, Math.min(cursor.position(), mention.start()), mention.start());
            before.takeLine();
            if (before.atEnd()) {
                cursor.moveTo(mention.start());
                return;
            }
            cursor.moveTo(before.position() + 1);
        }
    }

    private void notePromptAndFence() {
        Matcher prompt = cursor.take(PROMPT);
        if (prompt != null && prompt.group("powershell") != null) {
            context = Dialect.POWERSHELL;
        } else if (prompt != null && prompt.group("cmd") != null) {
            context = Dialect.CMD;
        }
        Matcher fence = cursor.take(FENCE);
        if (fence != null) {
            context = Dialect.ofFence(fence.group(1));
        }
    }

    private @Nullable Dialect setupDialect() {
        if (cursor.sees(CMD_SETUP)) {
            context = Dialect.CMD;
            return context;
        } else if (cursor.sees(POWERSHELL_SETUP)) {
            context = Dialect.POWERSHELL;
            return context;
        } else if (cursor.sees(BASH_SETUP)) {
            return Dialect.of(new Cursor(text, cursor.position(), text.length()).takeLine(), context, false);
        }
        return null;
    }

    private void readCommand(Mention mention) {
        int limit = mention.limit();
        String line = new Cursor(text, mention.end(), limit).takeLine();
        // A line is read again for each command on it that a fence or a parenthesis cuts short.
        paste.charge(mention.start(), line.length() / 2);
        Cursor arguments = new Cursor(text, mention.end(), limit);
        Lexer lexer = Dialect.of(line, context, mention.isWindowsProgram()).lexer(arguments, paste, variables);
        lexer.stage().add(new Word("curl", mention.start()));
        pipelines.add(lexer.readLine());
        cursor.moveTo(arguments.position());
    }
}
