package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Version;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program. With no command, it serves. */
@Command(
        name = "dashbot",
        description = "A self-hosted assistant for API work. With no command, it serves.",
        footer = {
            "",
            "Examples:",
            "  dashbot                                  Open the web app",
            "  dashbot import openapi.yaml              Turn a spec into requests",
            "  dashbot list                             See their names",
            "  dashbot send 'List users'                Send one",
            "  dashbot ask 'fix it' -r 'List users'     Get edits that were tried on a copy",
            "",
            "Run \"dashbot help COMMAND\" for a command's options and examples.",
            "Exit codes: 0 success, 1 a request or test failed, 2 bad usage or input."
        },
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "serve",
            "import",
            "list",
            "send",
            "ask",
            "apply",
            "undo",
            "changes",
            "code",
            "run",
            "export",
            "backup",
            "mcp",
            "token",
            "eval",
            "completion",
            "help");
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would look for Groovy, and load converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Shell shell = Shell.ofProcess();
        String[] typed = ProcessArguments.decode(arguments);
        new Failures(shell).watchProcess(withDefaultCommand(typed)[0]);
        System.exit(run(shell, typed));
    }

    /** Runs one command, and gives its exit code. */
    static int run(Shell shell, String... arguments) {
        String[] whole = withDefaultCommand(arguments);
        if (!COMMANDS.contains(whole[0])) {
            return new Failures(shell).execute(commandLine(shell), whole);
        }
        // Reading a command's annotations takes time, so the others are left out.
        try (Subcommand command = command(whole[0], shell)) {
            command.getReady();
            return new Failures(shell).execute(commandLine(shell, List.of(command)), whole);
        }
    }

    /** With every command. */
    static CommandLine commandLine(Shell shell) {
        return commandLine(
                shell, COMMANDS.stream().map(name -> command(name, shell)).toList());
    }

    private static CommandLine commandLine(Shell shell, List<Subcommand> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        line.setOut(new PrintWriter(shell.out().stream(), true, UTF_8));
        line.setErr(new PrintWriter(shell.err().stream(), true, UTF_8));
        String version = "Dashbot " + Version.current();
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        HelpText.install(line);
        return line.setExpandAtFiles(false);
    }

    private static Subcommand command(String name, Shell shell) {
        return switch (name) {
            case "serve" -> new Serve(shell);
            case "import" -> new Import(shell);
            case "list" -> new ListCommand(shell);
            case "send" -> new SendCommand(shell);
            case "ask" -> new Ask(shell);
            case "apply" -> new ApplyCommand(shell);
            case "undo" -> new UndoCommand(shell);
            case "code" -> new CodeCommand(shell);
            case "run" -> new RunCommand(shell);
            case "export" -> new ExportCommand(shell);
            case "mcp" -> new Mcp(shell);
            case "changes" -> new ChangesCommand(shell);
            case "token" -> new TokenCommand(shell);
            case "backup" -> new BackupCommand(shell);
            case "eval" -> new Eval(shell);
            case "completion" -> new CompletionCommand(shell);
            case "help" -> new HelpCommand(shell);
            default -> throw new IllegalArgumentException(name);
        };
    }

    static String[] withDefaultCommand(String... arguments) {
        boolean hasCommand =
                arguments.length > 0 && (!arguments[0].startsWith("-") || OWN_OPTIONS.contains(arguments[0]));
        return hasCommand
                ? arguments
                : Stream.concat(Stream.of("serve"), Arrays.stream(arguments)).toArray(String[]::new);
    }
}
