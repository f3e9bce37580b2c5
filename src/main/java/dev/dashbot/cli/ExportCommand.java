package dev.dashbot.cli;

import static java.util.Objects.requireNonNull;

import dev.dashbot.exports.Export;
import dev.dashbot.exports.ExportFormat;
import dev.dashbot.exports.Exporter;
import dev.dashbot.services.Services;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
final class ExportCommand implements Callable<Integer> {
    @Option(
            names = "--format",
            paramLabel = "dashbot|postman|har",
            description = "Default: dashbot, which loses nothing.")
    String format = "dashbot";

    @Option(names = "--folder", paramLabel = "PATH", description = "Only this folder, with the variables that it uses.")
    String folder = "";

    @Option(names = "--with-secrets", description = "Includes credentials, in clear.")
    boolean withSecrets;

    @Mixin
    final SettingFlags flags;

    @Spec
    @Nullable
    CommandSpec spec;

    ExportCommand(Map<String, String> environment) {
        flags = new SettingFlags(environment);
    }

    @Override
    public Integer call() {
        ExportFormat chosen = ExportFormat.named(format);
        CommandLine line = requireNonNull(spec).commandLine();
        try (Services services = flags.openServices(false)) {
            Export export = new Exporter(services.store()).export(chosen, folder, withSecrets);
            line.getOut().print(export.text());
            line.getOut().flush();
            export.warnings()
                    .forEach(warning -> line.getErr().println("Warning: " + Terminal.plain(warning.message())));
        }
        if (withSecrets) {
            line.getErr().println("Warning: The export holds credentials in clear. Keep it out of version control.");
        }
        return 0;
    }
}
