package dev.dashbot.cli;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.LocalFiles;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.run.EnvironmentFile;
import dev.dashbot.run.Suite;
import dev.dashbot.services.Formats;
import dev.dashbot.services.Names;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what the arguments of a run name. It opens the workspace only if one of them needs it, and never creates it. */
final class RunSources implements AutoCloseable {
    /** An extension, or a start that only a path on the disk has. */
    private static final Pattern SURELY_A_FILE = Pattern.compile("(?s).*\\.\\w+|(?:\\.{0,2}[/\\\\]|[A-Za-z]:).*");

    private final Shell shell;
    private final SettingFlags flags;
    private final List<Path> filesRead = new ArrayList<>();
    private @Nullable Services services;
    private boolean isFile;
    private boolean hasOutsideEnvironment;

    RunSources(Shell shell, SettingFlags flags) {
        this.shell = shell;
        this.flags = flags;
    }

    /** The requests of a file or of the workspace, narrowed to the folders. */
    Suite suite(@Nullable String target, List<String> folders) throws IOException {
        Source source = target == null ? null : source(target);
        isFile = source != null;
        Suite suite = source != null && target != null
                ? Suite.of(Formats.all().read(source), source, nameOf(target)).within(folders)
                : ofWorkspace(target, folders);
        if (suite.requests().isEmpty()) {
            throw nothingToRun(
                    isFile && folders.isEmpty()
                            ? "The file holds no request. If it is an environment, give it with --env."
                            : "\"%s\" holds no request.".formatted(suite.name()));
        }
        return suite;
    }

    /** Each is a file, else an environment of the suite, else one of the workspace. */
    Suite withEnvironments(Suite suite, List<String> typed) {
        List<Environment> environments = new ArrayList<>();
        for (String each : typed) {
            if (isReadable(each)) {
                environments.addAll(EnvironmentFile.read(read(each), nameOf(each)));
            } else if (typed.size() == 1 && !isFile) {
                return suite.activating(environment(suite, each));
            } else {
                environments.add(environment(suite, each));
            }
            hasOutsideEnvironment = true;
        }
        return suite.using(environments);
    }

    Source read(String typed) {
        filesRead.add(shell.path(typed));
        return LocalFiles.read(shell.path(typed));
    }

    List<Path> filesRead() {
        return filesRead;
    }

    /** The workspace's services, if it is the workspace that runs. */
    Optional<Services> workspace() {
        return isFile ? Optional.empty() : Optional.ofNullable(services);
    }

    /** Whether the environment is anything but one of the workspace's own. */
    boolean hasOutsideEnvironment() {
        return hasOutsideEnvironment;
    }

    @Override
    public void close() {
        if (services != null) {
            services.close();
            services = null;
        }
    }

    private @Nullable Source source(String target) throws IOException {
        if (target.equals("-")) {
            return Source.of(Limits.read(shell.input(), "The input"), "", LocalFiles.in(shell.folder(), path -> {}));
        } else if (!isReadable(target)) {
            return Fetcher.loneUrl(target)
                    .map(url -> new Fetcher(Network.of(flags.all())).fetch(url, new Cancellation()))
                    .orElse(null);
        }
        boolean mayBeFolder = !SURELY_A_FILE.matcher(target).matches() && flags.hasWorkspace();
        if (mayBeFolder && Suite.of(open().store()).hasFolder(target)) {
            throw Problem.conflict(
                    "ambiguous_name",
                    "\"%1$s\" is both a file and a folder of the workspace. Write ./%1$s for the file, or --folder %1$s for the folder."
                            .formatted(target));
        }
        return read(target);
    }

    private Suite ofWorkspace(@Nullable String target, List<String> folders) {
        if (!flags.hasWorkspace()) {
            throw target == null
                    ? nothingToRun("There is no workspace yet. Import requests, or name a file.")
                    : unknown(target, "");
        }
        open().sample().serve();
        Suite all = Suite.of(open().store());
        if (target == null) {
            return all.within(folders);
        } else if (!all.hasFolder(target)) {
            throw unknown(target, SURELY_A_FILE.matcher(target).matches() ? "" : all.guessFolder(target));
        } else if (!folders.isEmpty()) {
            throw Problem.invalid(
                    "usage", "Name a folder either as the argument or with --folder, which can be repeated.");
        }
        return all.within(List.of(target));
    }

    private Environment environment(Suite suite, String typed) {
        List<Environment> known = new ArrayList<>(isFile ? suite.archive().environments() : List.of());
        Optional<Environment> own = known.stream()
                .filter(environment ->
                        environment.name().equals(typed) || environment.id().equals(typed))
                .findFirst()
                .or(() -> known.stream()
                        .filter(environment -> environment.name().equalsIgnoreCase(typed))
                        .findFirst());
        if (own.isPresent()) {
            return own.get();
        } else if (flags.hasWorkspace()) {
            try {
                return open().store().read(tables -> new Names(tables).environment(typed));
            } catch (Problem problem) {
                if (problem.kind() != Problem.Kind.NOT_FOUND) {
                    throw problem;
                }
                known.addAll(open().store().read(tables -> tables.environments().all()));
            }
        }
        String guess =
                Spelling.didYouMean(typed, known.stream().map(Environment::name).toList());
        throw Problem.invalid(
                "not_found",
                "There is no environment or file \"%s\".%s"
                        .formatted(typed, guess.isEmpty() ? " Check its name or its path." : guess));
    }

    private Problem unknown(String target, String guess) {
        if (Files.isDirectory(shell.path(target))) {
            return Problem.invalid(
                    "not_found",
                    "\"%s\" is a folder on the disk, and not one of the workspace. Name a file in it."
                            .formatted(target));
        }
        return Problem.invalid(
                "not_found",
                "There is no file \"%s\", and no such folder in the workspace.%s"
                        .formatted(target, guess.isEmpty() ? " Check its name or its path." : guess));
    }

    private Services open() {
        if (services == null) {
            services = flags.openForCommand();
        }
        return services;
    }

    /** A pipe counts, and a name that no path can have doesn't. */
    private boolean isReadable(String typed) {
        try {
            return Files.exists(shell.path(typed)) && !Files.isDirectory(shell.path(typed));
        } catch (Problem noPath) {
            return false;
        }
    }

    /** Without a URL's query, which may hold a key. */
    private static String nameOf(String target) {
        return target.equals("-") ? "Standard input" : FileBodies.fileName(target.split("\\?", 2)[0]);
    }

    private static Problem nothingToRun(String cause) {
        return Problem.invalid("nothing_to_run", "There is nothing to run. " + cause);
    }
}
