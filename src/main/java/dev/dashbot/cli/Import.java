package dev.dashbot.cli;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.LocalFiles;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Imports a file, a URL or standard input. Safe beside a running server, whose clients hear of it. */
@Command(
        name = "import",
        description = "Imports cURL commands, an OpenAPI spec, or a Dashbot, Postman, Insomnia or HAR file.")
final class Import implements Callable<Integer> {
    @Parameters(paramLabel = "FILE|URL|-", description = "What to import; - is standard input.")
    String location = "";

    @Option(names = "--dry-run", description = "Shows what would be imported, and saves nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Prints the whole result as JSON.")
    boolean json;

    @Mixin
    final SettingFlags flags;

    @Spec
    @Nullable
    CommandSpec spec;

    Import(Map<String, String> environment) {
        flags = new SettingFlags(environment);
    }

    @Override
    public Integer call() throws IOException {
        try (Services services = flags.openServices(false)) {
            Source source = source(services.fetcher());
            print(
                    dryRun
                            ? services.imports().dryRun(source)
                            : services.imports().save(source));
        }
        return 0;
    }

    private Source source(Fetcher fetcher) throws IOException {
        if (location.equals("-")) {
            return Source.of(Limits.read(System.in, "The input"), "", Neighbours.NONE);
        }
        return Fetcher.loneUrl(location)
                .map(url -> fetcher.fetch(url, new Cancellation()))
                .orElseGet(() -> LocalFiles.read(Path.of(location)));
    }

    private void print(ImportResult result) {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            out.println(Json.write(result));
            return;
        }
        boolean isSpec = result.requests().stream().anyMatch(request -> request.operation() != null);
        (isSpec ? result.changes().added().stream() : result.requests().stream().map(Request::name))
                .forEach(name -> out.println("+ " + Terminal.plain(name)));
        result.changes().changed().forEach(key -> out.println("~ " + Terminal.plain(key)));
        result.changes().removed().forEach(key -> out.println("- " + Terminal.plain(key)));
        out.println(result.summary() + (dryRun ? " This was a dry run, so nothing was saved." : ""));
        result.warnings()
                .forEach(warning -> requireNonNull(spec)
                        .commandLine()
                        .getErr()
                        .println("Warning: " + Terminal.plain(warning.message())));
    }
}
