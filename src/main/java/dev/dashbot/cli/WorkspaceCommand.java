package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.services.Services;
import dev.dashbot.store.Sqlite;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** A command that works on the workspace, and so takes the shared settings. It gives its exit code. */
abstract class WorkspaceCommand implements Subcommand {
    static final int SUCCESS = 0;
    /** A request or a test failed. Bad usage or input is a {@link Problem}, and exits with 2. */
    static final int FAILURE = 1;

    final Shell shell;

    @Mixin
    final SettingFlags flags;

    WorkspaceCommand(Shell shell) {
        this.shell = shell;
        flags = new SettingFlags(shell.variables());
    }

    @Override
    public void getReady() {
        Preload.start(Sqlite::preload, Preload::json);
    }

    Services open() {
        return flags.openForCommand();
    }

    /** Prints a remark that is no part of the result. */
    void note(String message) {
        shell.err().line(shell.err().paint(Output.Style.DIM, Terminal.plain(message)));
    }

    /** A command for the user to run next, on this same workspace. */
    String advice(String... words) {
        return Stream.of(Stream.of("dashbot"), Stream.of(words), flags.dataFlag().stream())
                .flatMap(stream -> stream)
                .map(TypedLine::quoted)
                .collect(joining(" "));
    }

    void warn(String message) {
        shell.err().line(shell.err().paint(Output.Style.YELLOW, "Warning:") + " " + Terminal.plain(message));
    }
}
