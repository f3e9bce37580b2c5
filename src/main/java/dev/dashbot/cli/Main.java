package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Problem;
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
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Shell.ofProcess(), arguments));
    }

    /** Runs one command, and gives its exit code. */
    static int run(Shell shell, String... arguments) {
        return commandLine(shell).execute(withDefaultCommand(arguments));
    }

    static CommandLine commandLine(Shell shell) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new Serve(shell))
                .addSubcommand(new Import(shell))
                .addSubcommand(new ExportCommand(shell))
                .addSubcommand(new Mcp(shell))
                .addSubcommand(new Eval(shell));
        line.setOut(new PrintWriter(shell.out().stream(), true, UTF_8));
        line.setErr(new PrintWriter(shell.err().stream(), true, UTF_8));
        String version = "Dashbot " + Version.current();
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        return line.setExpandAtFiles(false).setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof Problem problem)) {
                throw failure;
            }
            shell.err().line(Terminal.plain(problem.detail()));
            return CommandLine.ExitCode.USAGE;
        });
    }

    static String[] withDefaultCommand(String... arguments) {
        boolean hasCommand =
                arguments.length > 0 && (!arguments[0].startsWith("-") || OWN_OPTIONS.contains(arguments[0]));
        return hasCommand
                ? arguments
                : Stream.concat(Stream.of("serve"), Arrays.stream(arguments)).toArray(String[]::new);
    }
}
