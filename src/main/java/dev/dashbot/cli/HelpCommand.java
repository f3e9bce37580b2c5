package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints what {@code --help} does. */
@Command(
        name = "help",
        description = "Shows a command's options and examples.",
        footer = {"", "Examples:", "  dashbot help send"})
final class HelpCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "COMMAND",
            hideParamSyntax = true,
            description = "Without one, lists the commands.")
    String name = "";

    private final Shell shell;

    HelpCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        CommandLine program = Main.commandLine(shell);
        CommandLine command =
                name.isEmpty() ? program : program.getSubcommands().get(name);
        if (command == null) {
            throw Problem.invalid(
                    "unknown_command", UsageError.unknownCommand(name, program) + " \"dashbot help\" lists them.");
        }
        command.usage(program.getOut());
        return WorkspaceCommand.SUCCESS;
    }
}
