package dev.dashbot.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.oauth2.MemoryTokens;
import dev.dashbot.run.IterationData;
import dev.dashbot.run.Keeper;
import dev.dashbot.run.RunOptions;
import dev.dashbot.run.RunReport;
import dev.dashbot.run.Runner;
import dev.dashbot.run.Suite;
import dev.dashbot.run.WorkspaceKeeper;
import dev.dashbot.script.Scripts;
import dev.dashbot.send.TokenSource;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the workspace, a folder or a file, for a terminal or for CI. */
@Command(
        name = "run",
        description = "Sends the requests of a folder or a file in order, and runs their tests.",
        footer = {
            "",
            "Exits with 1 if a send, a script or a test fails, or if no test judges a status of 400 or more.",
            "",
            "Examples:",
            "  dashbot run Shop/Users --env Staging",
            "  dashbot run shop.postman_collection.json --env .env --junit reports/api.xml",
            "  dashbot run api.dashbot.json --var token=\"$TOKEN\" --bail"
        })
final class RunCommand extends WorkspaceCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER|FILE",
            description = "A folder of the workspace, or anything that can be imported. Default: the whole workspace.")
    @Nullable
    String target;

    @Option(names = "--folder", paramLabel = "PATH", description = "Only this folder. Can be repeated.")
    List<String> folders = new ArrayList<>();

    @Option(
            names = "--env",
            paramLabel = "NAME|FILE",
            description = "An environment, or a Postman, Dashbot or .env file. Can be repeated.")
    List<String> environments = new ArrayList<>();

    @Option(names = "--var", paramLabel = "NAME=VALUE", description = "Overrides a variable, until a script sets it.")
    List<String> variables = new ArrayList<>();

    @Option(names = "--secret-var", paramLabel = "NAME=VALUE", description = "The same, masked whatever its name.")
    List<String> secretVariables = new ArrayList<>();

    @Option(names = "--iteration-data", paramLabel = "FILE", description = "Runs once for each row of CSV or JSON.")
    @Nullable
    String dataFile;

    @Option(names = "--iterations", paramLabel = "N", description = "How often to run. Default: once, or once a row.")
    @Nullable
    Integer iterations;

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes a JUnit XML report.")
    @Nullable
    String junit;

    @Option(names = "--json", description = "Prints the whole result as JSON.")
    boolean json;

    @Option(names = "--bail", description = "Stops after the first request that fails.")
    boolean bail;

    @Option(names = "--delay", paramLabel = "MS", description = "Waits between requests.")
    int delayMs;

    @Option(names = "--timeout", paramLabel = "MS", description = "Replaces each request's time-out. 0 means none.")
    @Nullable
    Integer timeoutMs;

    @Option(names = "--insecure", description = "Checks no TLS certificates.")
    boolean insecure;

    @Option(
            names = "--max-loops",
            paramLabel = "N",
            description = "How often setNextRequest may go back in one iteration. Default: 1000.")
    int maxLoops = 1000;

    private final Scripts scripts = new Scripts();

    RunCommand(Shell shell) {
        super(shell);
    }

    /** The script engine takes longest to start. A run of a file opens no database. */
    @Override
    public void getReady() {
        Preload.start(scripts::prepare, Preload::json);
    }

    @Override
    public void close() {
        scripts.close();
    }

    @Override
    public Integer call() throws IOException {
        try (RunSources sources = new RunSources(shell, flags)) {
            RunOptions options = options(sources);
            Network network = Network.of(flags.all());
            Suite suite = sources.withEnvironments(sources.suite(target, folders), environments);
            ReportFile file = junit == null ? null : ReportFile.create(shell.path(junit), sources.filesRead());
            RunPrinter printer = new RunPrinter(shell, this::warn, options.iterations(), json);
            Runner runner = new Runner(suite, options, keeper(sources, options), printer);
            TokenSource tokens = sources.workspace()
                    .map(services -> services.oauth2().source())
                    .orElseGet(() -> MemoryTokens.source(network));
            // After a signal, the process ends as CtrlC closes, so the other two have to close before it.
            try (CtrlC ctrlC = new CtrlC();
                    sources;
                    scripts) {
                ctrlC.cancellation().onCancel(runner::interrupt);
                return finish(runner.run(scripts, network, tokens), printer, file);
            }
        }
    }

    private int finish(RunReport report, RunPrinter printer, @Nullable ReportFile file) {
        printer.printEnd(report);
        if (json) {
            shell.out().line(Json.write(report));
        }
        if (file != null) {
            file.write(report);
        }
        return report.passed() ? SUCCESS : FAILURE;
    }

    private RunOptions options(RunSources sources) {
        List<Variable> overrides = new ArrayList<>(assigned("--var", variables, false));
        overrides.addAll(assigned("--secret-var", secretVariables, true));
        List<List<Variable>> data = dataFile == null
                ? List.of()
                : IterationData.read(sources.read(dataFile).text(), dataFile);
        atLeast(0, "--timeout", requireNonNullElse(timeoutMs, 0));
        return new RunOptions(
                overrides,
                data,
                atLeast(1, "--iterations", requireNonNullElse(iterations, Math.max(1, data.size()))),
                bail,
                atLeast(0, "--max-loops", maxLoops),
                Duration.ofMillis(atLeast(0, "--delay", delayMs)),
                this::settings,
                json || junit != null);
    }

    private SendSettings settings(SendSettings own) {
        return new SendSettings(
                timeoutMs == null ? own.timeoutMs() : timeoutMs, own.followRedirects(), own.verifyTls() && !insecure);
    }

    /** Values from outside would reach the workspace through URLs, responses and scripts, so such a run keeps nothing. */
    private static Keeper keeper(RunSources sources, RunOptions options) {
        boolean hasOutsideValues = sources.hasOutsideEnvironment()
                || !options.overrides().isEmpty()
                || !options.data().isEmpty();
        return sources.workspace()
                .filter(services -> !hasOutsideValues)
                .<Keeper>map(services -> new WorkspaceKeeper(services.store(), services.log()))
                .orElse(Keeper.NONE);
    }

    private static List<Variable> assigned(String flag, List<String> assignments, boolean areSecret) {
        List<Variable> assigned = new ArrayList<>();
        for (String typed : assignments) {
            Assignment assignment = Assignment.parse(flag, typed);
            assigned.add(new Variable(assignment.name(), assignment.value(), areSecret, true));
        }
        return assigned;
    }

    private static int atLeast(int least, String flag, int value) {
        if (value < least) {
            throw Problem.invalid("usage", "%s is %d. Give %d or more.".formatted(flag, value, least));
        }
        return value;
    }
}
