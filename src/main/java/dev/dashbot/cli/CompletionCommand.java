package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Resources;
import dev.dashbot.base.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Prints a shell's completion script, and answers that script. Picocli's own generator can't offer stored names, and
 * knows no fish.
 */
@Command(
        name = "completion",
        description = "Prints a script that completes commands and stored names.",
        footer = {
            "",
            "Examples:",
            "  eval \"$(dashbot completion bash)\"    # in ~/.bashrc",
            "  source <(dashbot completion zsh)     # in ~/.zshrc, after compinit",
            "  dashbot completion fish > ~/.config/fish/completions/dashbot.fish"
        })
final class CompletionCommand implements Subcommand {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    @Parameters(paramLabel = "bash|zsh|fish", description = "Name your shell.")
    String typedShell = "";

    /** The command line up to the cursor. The answer is "files" or "words", then a candidate a line. */
    @Option(names = "--line", hidden = true)
    @Nullable
    String line;

    /** The end of that line which bash replaces, after a colon that keeps it from being read as an option. */
    @Option(names = "--replacing", hidden = true)
    String replaced = "";

    private final Shell shell;

    CompletionCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        String name = UsageError.choice("shell", typedShell, SHELLS, () -> Spelling.didYouMean(typedShell, SHELLS));
        shell.out()
                .print(line == null ? Resources.text("completion/dashbot." + name) : answer(name, TypedLine.of(line)));
        return WorkspaceCommand.SUCCESS;
    }

    private String answer(String name, TypedLine typed) {
        Completer.Choices choices = new Completer(Main.commandLine(shell), shell).complete(typed);
        return choices.candidates().stream()
                .map(candidate -> spell(name, candidate, typed) + "\n")
                .collect(joining("", choices.takesFiles() ? "files\n" : "words\n", ""));
    }

    private String spell(String name, Completer.Candidate candidate, TypedLine typed) {
        String description = Terminal.plain(candidate.description());
        return switch (name) {
            case "bash" -> typed.forBash(candidate.word(), replaced.replaceFirst("^:", ""));
            case "zsh" ->
                candidate.word().replaceAll("[\\\\:]", "\\\\$0") + (description.isEmpty() ? "" : ":" + description);
            default -> candidate.word() + "\t" + description;
        };
    }
}
