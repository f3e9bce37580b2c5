package dev.dashbot.cli;

import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.base.Problem;
import dev.dashbot.codegen.Languages;
import dev.dashbot.services.Names;
import dev.dashbot.services.Outline;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Finds what can follow on a command line. It reads the commands' own declarations, so a new command needs nothing here. */
record Completer(CommandLine program, Shell shell) {
    record Candidate(String word, String description) {}

    /** {@code takesFiles} tells the shell to offer file names too. */
    record Choices(List<Candidate> candidates, boolean takesFiles) {
        static final Choices NONE = new Choices(List.of(), false);
    }

    private static final List<String> PROVIDERS = List.of("ollama", "openai", "anthropic", "gemini", "none");

    Choices complete(TypedLine line) {
        List<String> before = line.words()
                .subList(Math.min(1, line.words().size() - 1), line.words().size() - 1);
        Choices all = choices(before, line.current());
        return new Choices(
                all.candidates().stream()
                        .filter(candidate -> candidate.word().startsWith(line.current()))
                        .filter(candidate -> Terminal.plain(candidate.word()).equals(candidate.word()))
                        .distinct()
                        .toList(),
                all.takesFiles());
    }

    private Choices choices(List<String> before, String current) {
        if (before.isEmpty() && !current.startsWith("-")) {
            return new Choices(commands().toList(), false);
        }
        boolean namesCommand = !before.isEmpty() && !before.get(0).startsWith("-");
        CommandLine named = program.getSubcommands().get(namesCommand ? before.get(0) : "serve");
        if (named == null) {
            return Choices.NONE;
        }
        CommandSpec command = named.getCommandSpec();
        SettingFlags flags = new SettingFlags(shell.variables());
        OptionSpec awaiting = null;
        int operands = 0;
        for (String word : before.subList(namesCommand ? 1 : 0, before.size())) {
            if (awaiting != null && awaiting.longestName().equals("--data")) {
                flags.data(withHome(word));
            } else if (word.startsWith("--data=")) {
                flags.data(word.substring("--data=".length()));
            } else if (awaiting != null && awaiting.longestName().equals("--db")) {
                flags.database(word);
            } else if (word.startsWith("--db=")) {
                flags.database(word.substring("--db=".length()));
            }
            operands += awaiting == null && !word.startsWith("-") ? 1 : 0;
            OptionSpec option = awaiting == null ? command.optionsMap().get(word) : null;
            awaiting = option != null && option.arity().min() > 0 ? option : null;
        }

        if (awaiting != null) {
            return values(awaiting, "", current, flags);
        }
        String[] assigned = current.split("=", 2);
        OptionSpec joined = assigned.length == 2 ? command.optionsMap().get(assigned[0]) : null;
        if (joined != null) {
            return values(joined, assigned[0] + "=", assigned[1], flags);
        } else if (current.startsWith("-")
                || operands >= command.positionalParameters().size()) {
            return new Choices(
                    command.options().stream()
                            .filter(option -> option.description().length > 0)
                            .map(option -> new Candidate(option.longestName(), description(option)))
                            .toList(),
                    false);
        }
        return values(command.positionalParameters().get(operands), "", current, flags);
    }

    /** A label such as {@code FOLDER|FILE} or {@code bash|zsh} says what an argument takes. */
    private Choices values(ArgSpec argument, String prefix, String typed, SettingFlags flags) {
        String option = argument instanceof OptionSpec named ? named.longestName() : "";
        List<String> kinds = List.of(argument.paramLabel().split("\\|", -1));
        Stream<Candidate> candidates = switch (option) {
            case "--data" -> Stream.empty();
            case "--provider" -> plain(PROVIDERS);
            case "--folder" -> ofKind("FOLDER", typed, flags);
            case "--env" ->
                stored(
                        flags,
                        services -> plain(services
                                .store()
                                .read(tables -> tables.environments().all())
                                .stream()
                                .map(Environment::name)
                                .toList()));
            default -> kinds.stream().flatMap(kind -> ofKind(kind, typed, flags));
        };
        return new Choices(
                candidates
                        .map(candidate -> new Candidate(prefix + candidate.word(), candidate.description()))
                        .toList(),
                option.equals("--data") || kinds.contains("FILE"));
    }

    private Stream<Candidate> ofKind(String kind, String typed, SettingFlags flags) {
        return switch (kind) {
            case "COMMAND" -> commands();
            case "TASK" -> plain(Tasks.NAMES);
            case "LANGUAGE" -> Languages.all().stream().map(language -> new Candidate(language.id(), language.name()));
            case "FOLDER" -> stored(flags, services -> plain(new Outline(services).folders()));
            case "REQUEST" -> stored(flags, services -> requests(services, typed));
            default -> kind.matches("[a-z]+") ? plain(List.of(kind)) : Stream.empty();
        };
    }

    /** Each request by the first of its name, its path and its id that is its alone and goes on from what is typed. */
    private static Stream<Candidate> requests(Services services, String typed) {
        List<Request> all = services.store().read(tables -> tables.requests().all());
        Map<String, Integer> uses = new HashMap<>();
        all.forEach(request -> spellings(request).forEach(word -> uses.merge(word, 1, Integer::sum)));
        return all.stream()
                .flatMap(request -> spellings(request)
                        .filter(word -> !word.isEmpty() && word.startsWith(typed) && uses.getOrDefault(word, 0) == 1)
                        .filter(word -> !word.equals(request.id()) || typed.isEmpty() || typed.length() > 1)
                        .limit(1)
                        .map(word -> new Candidate(word, (request.method() + " " + request.folder()).strip())));
    }

    private static Stream<String> spellings(Request request) {
        return Stream.of(request.name(), Names.path(request), request.id()).distinct();
    }

    /** A workspace that can't be opened has no names, and the command itself will say why. */
    private static Stream<Candidate> stored(SettingFlags flags, Function<Services, Stream<Candidate>> read) {
        try (Services services = flags.openServices(false)) {
            return read.apply(services).toList().stream();
        } catch (Problem unusable) {
            return Stream.empty();
        }
    }

    private Stream<Candidate> commands() {
        return program.getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .map(command -> new Candidate(
                        command.name(), String.join(" ", command.usageMessage().description())));
    }

    private String withHome(String path) {
        return path.startsWith("~/") ? shell.variables().getOrDefault("HOME", "~") + path.substring(1) : path;
    }

    private static String description(OptionSpec option) {
        return String.join(" ", option.description());
    }

    private static Stream<Candidate> plain(List<String> words) {
        return words.stream().map(word -> new Candidate(word, ""));
    }
}
