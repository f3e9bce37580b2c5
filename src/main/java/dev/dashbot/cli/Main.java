package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Version;
import java.io.PrintWriter;
import java.util.Arrays;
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
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String[] arguments) {
        Shell shell = Shell.ofProcess();
        String[] typed = ProcessArguments.decode(arguments);
        new Failures(shell).watchProcess(withDefaultCommand(typed)[0]);
        System.exit(run(shell, typed));
    }

    /** Runs one command, and gives its exit code. */
    static int run(Shell shell, String... arguments) {
        return new Failures(shell).execute(commandLine(shell), withDefaultCommand(arguments));
    }

    static CommandLine commandLine(Shell shell) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new Serve(shell))
                .addSubcommand(new Import(shell))
                .addSubcommand(new ListCommand(shell))
                .addSubcommand(new SendCommand(shell))
                .addSubcommand(new Ask(shell))
                .addSubcommand(new ApplyCommand(shell))
                .addSubcommand(new UndoCommand(shell))
                .addSubcommand(new CodeCommand(shell))
                .addSubcommand(new ExportCommand(shell))
                .addSubcommand(new Mcp(shell))
                .addSubcommand(new Eval(shell))
                .addSubcommand(new CompletionCommand(shell))
                .addSubcommand(new HelpCommand(shell));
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

    static String[] withDefaultCommand(String... arguments) {
        boolean hasCommand =
                arguments.length > 0 && (!arguments[0].startsWith("-") || OWN_OPTIONS.contains(arguments[0]));
        return hasCommand
                ? arguments
                : Stream.concat(Stream.of("serve"), Arrays.stream(arguments)).toArray(String[]::new);
    }
}
