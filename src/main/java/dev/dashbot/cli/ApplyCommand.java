package dev.dashbot.cli;

import dev.dashbot.assistant.trial.CaseRunner;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Applies what the assistant proposed earlier, here or in the app. */
@Command(
        name = "apply",
        description = "Applies the edits that ask proposed, or sends its cases.",
        footer = {"", "Examples:", "  dashbot apply \"$(dashbot ask -t fix -r 'List users' --json | jq -r .id)\""})
final class ApplyCommand extends WorkspaceCommand {
    @Parameters(
            paramLabel = "ID",
            description = "A reply's id for all its edits, or one action's. \"dashbot ask\" prints them.")
    String id = "";

    ApplyCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        try (Services services = open()) {
            boolean isReply = services.store().read(tables -> tables.messages().exists(id));
            if (!isReply && services.cases().isCases(id)) {
                return runCases(services);
            }
            Outcome outcome = isReply
                    ? services.applier().applyMessage(id, null)
                    : services.applier().applyAction(id, null);
            shell.out().line(ChangeWording.sentence("Applied", outcome, services));
            note("To undo it: " + advice("undo", outcome.changeId()));
            return SUCCESS;
        }
    }

    private int runCases(Services services) {
        services.sample().serve();
        shell.err().progress("Sending the cases…");
        CaseRunner.Runs runs = services.cases().runAll(id);
        shell.err().endProgress();
        new ActionView(shell.out(), false)
                .print(services.store().read(tables -> tables.actions().get(id)).action());
        return runs.results().stream().allMatch(CaseRunner.Run::passed) ? SUCCESS : FAILURE;
    }
}
