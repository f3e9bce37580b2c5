package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out every command's help: its own options first, and the shared settings apart. */
final class HelpText {
    private HelpText() {}

    /** Call it once the subcommands are added. */
    static void install(CommandLine program) {
        Map<String, IHelpSectionRenderer> sections = new LinkedHashMap<>(program.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, HelpText::synopsis);
        sections.put(UsageMessageSpec.SECTION_KEY_PARAMETER_LIST_HEADING, help -> "\n");
        sections.put(
                UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING,
                help -> help.subcommands().isEmpty() ? "" : "\nCommands:\n");
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> help.optionList() + settings(help));
        program.setHelpSectionMap(sections);
    }

    private static String synopsis(Help help) {
        CommandSpec command = help.commandSpec();
        Stream<String> operands = command.positionalParameters().stream()
                .filter(operand -> !operand.hidden())
                .map(operand -> operand.arity().min() == 0 ? "[" + operand.paramLabel() + "]" : operand.paramLabel());
        return command.qualifiedName()
                + (command.parent() == null
                        ? " [COMMAND]"
                        : operands.map(" "::concat).collect(joining()))
                + " [OPTIONS]\n\n";
    }

    private static String settings(Help help) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (CommandSpec mixin : help.commandSpec().mixins().values()) {
            if (mixin.userObject() instanceof SettingFlags) {
                for (OptionSpec option : mixin.options()) {
                    rows.put(option.longestName() + "=" + option.paramLabel(), String.join(" ", option.description()));
                }
            }
        }
        return rows.isEmpty()
                ? ""
                : "\nSettings that all commands share:\n" + help.createTextTable(new TreeMap<>(rows));
    }
}
