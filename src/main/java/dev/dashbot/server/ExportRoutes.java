package dev.dashbot.server;

import dev.dashbot.exports.ExportFormat;
import dev.dashbot.exports.Exporter;

/** The workspace as a file, with the warnings that a download could not carry. */
record ExportRoutes(Exporter exporter) {
    void register(Api api) {
        api.get(
                "/export",
                input -> exporter.export(
                        ExportFormat.named(input.query("format").orElse("dashbot")),
                        input.query("folder").orElse(""),
                        input.choice("withSecrets", "false", "true").equals("true")));
    }
}
