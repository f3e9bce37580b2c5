package dev.dashbot.cli;

import dev.dashbot.services.Services;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Takes back a change, whichever door made it. */
@Command(
        name = "undo",
        description = "Takes back an apply or an import.",
        footer = {
            "",
            "Examples:",
            "  change=$(dashbot import openapi.yaml --json | jq -r .changeId)",
            "  dashbot undo \"$change\""
        })
final class UndoCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "CHANGE", description = "The id that applying printed, or an import's changeId.")
    String changeId = "";

    UndoCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        try (Services services = open()) {
            shell.out().line(ChangeWording.sentence("Undid", services.undo().undo(changeId), services));
        }
        return SUCCESS;
    }
}
