package dev.dashbot.cli;

import dev.dashbot.services.Services;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that works on the workspace, and so takes the shared settings. It gives its exit code. */
abstract class WorkspaceCommand implements Callable<Integer> {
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

    Services open() {
        return flags.openServices(false);
    }

    void warn(String message) {
        shell.err().line(shell.err().paint(Output.Style.YELLOW, "Warning:") + " " + Terminal.plain(message));
    }
}
