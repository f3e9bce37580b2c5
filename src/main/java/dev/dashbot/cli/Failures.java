package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import dev.dashbot.log.Faults;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** Turns whatever goes wrong with a command into a few lines and an exit code. */
record Failures(Shell shell) {
    private static final int UNUSABLE = CommandLine.ExitCode.USAGE;

    int execute(CommandLine line, String... arguments) {
        line.setParameterExceptionHandler((mistake, unused) -> refuse(UsageError.describe(mistake, shell)));
        line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
        int exitCode;
        try {
            exitCode = line.execute(arguments);
        } catch (RuntimeException | Error failure) {
            exitCode = report(failure);
        }
        return shell.out()
                .loss()
                .map(cause -> refuse(List.of("The output could not be written, and is incomplete: " + cause + ".")))
                .orElse(exitCode);
    }

    /** Keeps other threads and the logger from printing traces. A server's terminal is its log, and keeps its masked ones. */
    void watchProcess(String command) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure));
        if (!command.equals("serve") && !isDebugging()) {
            System.setProperty("org.slf4j.simpleLogger.log.dev.dashbot", "off");
        }
    }

    private int report(Throwable failure) {
        if (failure instanceof Problem problem) {
            return refuse(List.of(problem.detail()));
        } else if (failure instanceof CancellationException) {
            // A reader that has had enough is no failure. After Ctrl-C, the signal sets the exit code.
            return shell.out().hasFailed() ? WorkspaceCommand.SUCCESS : WorkspaceCommand.FAILURE;
        } else if (failure instanceof OutOfMemoryError) {
            return refuse(
                    List.of(
                            "Dashbot ran out of memory. Give it more, as with DASHBOT_JAVA_OPTIONS=-Xmx2g, or java -Xmx2g -jar."));
        } else if (failure instanceof InvalidPathException path) {
            return refuse(List.of("\"%s\" can't be used as a path. If it has letters beyond ASCII, set LC_ALL=C.UTF-8."
                    .formatted(path.getInput())));
        }
        // An exception's message may quote a credential, so none is shown.
        String line =
                "Dashbot failed unexpectedly (%s).".formatted(failure.getClass().getSimpleName());
        if (!isDebugging()) {
            return refuse(List.of(line + " Run it again with DASHBOT_DEBUG=1 to see where."));
        }
        shell.err().line(line + "\n" + Faults.traceWithoutMessages(failure));
        return UNUSABLE;
    }

    private int refuse(List<String> lines) {
        lines.forEach(line -> shell.err().line(Terminal.plain(line)));
        return UNUSABLE;
    }

    private boolean isDebugging() {
        return !Set.of("", "0", "false").contains(shell.variables().getOrDefault("DASHBOT_DEBUG", ""));
    }
}
