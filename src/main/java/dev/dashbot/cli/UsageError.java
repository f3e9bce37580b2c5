package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a mistake on the command line: what is wrong, what was probably meant, and where the help is. */
final class UsageError {
    private UsageError() {}

    static List<String> describe(ParameterException mistake, Shell shell) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        return List.of(cause(mistake, command, shell), "See \"%s --help\".".formatted(command.qualifiedName()));
    }

    static String unknownCommand(String typed, CommandLine program) {
        return "There is no command \"%s\".%s"
                .formatted(
                        Texts.shorten(typed, 40),
                        Spelling.didYouMean(typed, program.getSubcommands().keySet()));
    }

    /** The typed value as the choices spell it. Any other is a {@link Problem} that guesses and lists them. */
    static String choice(String what, String typed, List<String> choices, Supplier<String> guess) {
        return choices.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "unknown_" + what,
                        "There is no %s \"%s\".%s Use one of %s."
                                .formatted(what, Texts.shorten(typed, 40), guess.get(), String.join(", ", choices))));
    }

    private static String cause(ParameterException mistake, CommandSpec command, Shell shell) {
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unmatched(unmatched.getUnmatched().get(0), command, Main.commandLine(shell));
        }
        // A misspelt option is the likelier cause of whatever else is then missing.
        Optional<String> unknown = mistake.getCommandLine().getUnmatchedArguments().stream()
                .filter(word -> word.startsWith("-"))
                .findFirst();
        if (unknown.isPresent()) {
            return unknownOption(unknown.get(), command);
        } else if (mistake instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()) {
            ArgSpec first = missing.getMissing().get(0);
            return first instanceof OptionSpec option
                    ? "%s needs a value: %s.".formatted(option.longestName(), option.paramLabel())
                    : "%s is missing. %s".formatted(first.paramLabel(), String.join(" ", first.description()));
        }
        return Texts.capitalised(String.valueOf(mistake.getMessage())) + ".";
    }

    private static String unmatched(String word, CommandSpec command, CommandLine program) {
        if (word.startsWith("-") && word.length() > 1) {
            return unknownOption(word, command);
        } else if (command.parent() == null) {
            return unknownCommand(word, program);
        } else if (command.name().equals("serve") && program.getSubcommands().containsKey(word)) {
            return "The command goes before its options: \"dashbot %s …\".".formatted(word);
        }
        String advice = command.positionalParameters().isEmpty() ? "" : " Put a name with spaces in quotes.";
        return "The argument \"%s\" is one too many.%s".formatted(Texts.shorten(word, 40), advice);
    }

    /** Its value is left out, since it may be a credential. */
    private static String unknownOption(String word, CommandSpec command) {
        String name = word.startsWith("--") ? word.split("=", 2)[0] : word.replaceFirst("(?s)^(-[a-zA-Z-]*).*", "$1");
        List<String> known =
                command.options().stream().map(option -> option.longestName()).toList();
        String guess = name.length() > 2 ? Spelling.didYouMean(name, known) : "";
        return "Unknown option \"%s\".%s".formatted(Texts.shorten(name, 40), guess);
    }
}
