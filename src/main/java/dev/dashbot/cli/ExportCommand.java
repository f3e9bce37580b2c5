package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import dev.dashbot.exports.Export;
import dev.dashbot.exports.ExportFormat;
import dev.dashbot.exports.Exporter;
import dev.dashbot.services.Services;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the workspace as a file, and its warnings to standard error. */
@Command(
        name = "export",
        description = "Prints the workspace as a Dashbot file, a Postman collection or HAR.",
        footer = {
            "",
            "Examples:",
            "  dashbot export > api.dashbot.json",
            "  dashbot export --format postman --folder Shop > shop.json"
        })
final class ExportCommand extends WorkspaceCommand {
    @Option(
            names = "--format",
            paramLabel = "dashbot|postman|har",
            description = "Default: dashbot, which loses nothing.")
    String format = "dashbot";

    @Option(names = "--folder", paramLabel = "PATH", description = "Only this folder, with the variables that it uses.")
    String folder = "";

    @Option(names = "--with-secrets", description = "Includes credentials, in clear.")
    boolean withSecrets;

    @Option(names = "--whole", description = "Everything, with threads and history, as \"backup\" saves it.")
    boolean whole;

    ExportCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        ExportFormat chosen = ExportFormat.named(format);
        if (whole) {
            return exportWhole(chosen);
        }
        try (Services services = open()) {
            Export export = new Exporter(services.store()).export(chosen, folder, withSecrets);
            shell.out().print(export.text());
            export.warnings().forEach(warning -> warn(warning.message()));
        }
        if (withSecrets) {
            warn("The export holds credentials in clear. Keep it out of version control.");
        }
        return SUCCESS;
    }

    private int exportWhole(ExportFormat chosen) {
        if (chosen != ExportFormat.DASHBOT || !folder.isEmpty() || withSecrets) {
            throw Problem.invalid(
                    "usage",
                    "--whole has a format of its own, and keeps credentials encrypted. Leave out --format, --folder and --with-secrets.");
        }
        BackupCommand.print(this);
        return SUCCESS;
    }
}
