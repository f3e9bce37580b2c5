package dev.dashbot.cli;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.base.TempFolder;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.LocalFiles;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Formats;
import dev.dashbot.services.Services;
import dev.dashbot.store.Backup;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Imports a file, a URL or standard input. Safe beside a running server, whose clients hear of it. */
@Command(
        name = "import",
        description = "Imports cURL commands, an OpenAPI spec, or a Dashbot, Postman, Insomnia or HAR file.",
        footer = {
            "",
            "Files that the input names, such as cURL's @body.json, are read if they are in its folder or below.",
            "",
            "Examples:",
            "  dashbot import openapi.yaml",
            "  dashbot import shop.postman_collection.json --dry-run",
            "  echo 'curl https://example.com/users' | dashbot import -"
        })
final class Import extends WorkspaceCommand {
    @Parameters(paramLabel = "FILE|URL|-", description = "What to import; - is standard input.")
    String location = "";

    @Option(names = "--dry-run", description = "Shows what would be imported, and saves nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Prints the whole result as JSON.")
    boolean json;

    @Option(
            names = "--whole",
            description = "Fills an unused workspace with a file from \"backup\" or \"export --whole\".")
    boolean whole;

    Import(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() throws IOException {
        if (whole) {
            return importWhole();
        }
        if (Fetcher.loneUrl(location).isEmpty() && Backup.isAt(shell.path(location))) {
            throw Problem.invalid("usage", "This file is a whole workspace. Add --whole to restore it.");
        }
        // Read first, while the database's libraries load.
        Imported imported = Formats.all().read(source());
        try (Services services = open()) {
            print(
                    dryRun
                            ? services.imports().dryRun(imported)
                            : services.imports().save(imported));
        }
        return SUCCESS;
    }

    private int importWhole() throws IOException {
        if (dryRun || json) {
            throw Problem.invalid("usage", "--whole has no preview. Leave out --dry-run and --json.");
        } else if (!location.equals("-")
                && (!Files.isReadable(shell.path(location)) || Files.isDirectory(shell.path(location)))) {
            throw Problem.invalid("unreadable_file", "\"%s\" can't be read. Check the path.".formatted(location));
        }
        try (InputStream file = location.equals("-") ? shell.input() : Files.newInputStream(shell.path(location));
                TempFolder work = TempFolder.create("dashbot-restore")) {
            Backup backup = Backup.read(file, work);
            backup.checkKey(flags.key(false), flags.openDataFolder());
            try (Services services = open()) {
                backup.restoreTo(services.store());
            }
        }
        shell.out().line("Imported the whole workspace.");
        return SUCCESS;
    }

    private Source source() throws IOException {
        if (location.equals("-")) {
            byte[] input = Limits.read(shell.input(), "The input");
            return Source.of(input, "", LocalFiles.in(shell.folder(), this::noteRead));
        }
        return Fetcher.loneUrl(location)
                .map(url -> new Fetcher(Network.of(flags.all())).fetch(url, new Cancellation()))
                .orElseGet(() -> LocalFiles.read(shell.path(location), this::noteRead));
    }

    /** A command from elsewhere may name any file in the folder, and the user should know before sending it. */
    private void noteRead(String path) {
        note("Read the file \"%s\" into the request.".formatted(path));
    }

    private void print(ImportResult result) {
        Output out = shell.out();
        if (json) {
            out.write(Json.writeBytes(result));
            out.line("");
            return;
        }
        boolean isSpec = result.requests().stream().anyMatch(request -> request.operation() != null);
        (isSpec ? result.changes().added().stream() : result.requests().stream().map(Request::name))
                .forEach(name -> out.line("+ " + Terminal.plain(name)));
        result.changes().changed().forEach(key -> out.line("~ " + Terminal.plain(key)));
        result.changes().removed().forEach(key -> out.line("- " + Terminal.plain(key)));
        out.line(result.summary() + (dryRun ? " This was a dry run, so nothing was saved." : ""));
        result.warnings().forEach(warning -> warn(warning.message()));
        if (result.changeId() != null && shell.err().isTerminal()) {
            note("To undo it: " + advice("undo", result.changeId()));
        }
    }
}
