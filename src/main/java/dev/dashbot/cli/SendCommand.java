package dev.dashbot.cli;

import dev.dashbot.base.Json;
import dev.dashbot.log.LogMark;
import dev.dashbot.run.Verdict;
import dev.dashbot.send.ChosenVariables;
import dev.dashbot.send.Restriction;
import dev.dashbot.send.VariableStore;
import dev.dashbot.services.Names;
import dev.dashbot.services.Services;
import dev.dashbot.store.LogFilter;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends a stored request. The response goes to standard output as received, and all that is said of it to standard error. */
@Command(
        name = "send",
        description = "Sends a request, runs its tests and prints the response's body.",
        footer = {
            "",
            "Exits with 1 if the send or a test fails, or if the status is 400 or more and no test ran.",
            "",
            "Examples:",
            "  dashbot send 'List users' | jq .",
            "  dashbot send 'Shop/Get a user' -i --env Staging --var id=7",
            "  dashbot send 'Get a cover' > cover.png"
        })
final class SendCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "REQUEST", description = "A name or an id, as \"dashbot list\" shows them.")
    String name = "";

    @Option(
            names = {"-i", "--include"},
            description = "Prints the status and the headers before the body.")
    boolean includesHead;

    @Option(names = "--env", paramLabel = "NAME", description = "Uses this environment in place of the active one.")
    @Nullable
    String environment;

    @Option(names = "--var", paramLabel = "NAME=VALUE", description = "Sets a variable for this send. Can be repeated.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--json", description = "Prints the whole exchange as JSON.")
    boolean json;

    SendCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        Map<String, String> values = values();
        try (CtrlC ctrlC = new CtrlC();
                Services services = open()) {
            Request request = services.store().read(tables -> new Names(tables).request(name));
            VariableStore variables = new ChosenVariables(services.store(), environmentId(services), values);
            services.sample().serve();
            ResponseOutput output = new ResponseOutput(shell, includesHead, ctrlC.cancellation());
            if (!json) {
                services.sends().watchStreams(output);
            }
            LogMark start = LogMark.now(services.store(), services.log());
            shell.err().progress("Sending…");
            Exchange exchange = services.sends().send(request.id(), variables, Restriction.NONE, ctrlC.cancellation());
            shell.err().endProgress();

            LogFilter ofScripts = new LogFilter(Set.of(), Set.of(LogEntry.Source.SCRIPT), request.id(), "");
            // On a terminal the summary comes last, where it is seen. Elsewhere it would run on from the body's last
            // line.
            if (shell.out().isTerminal()) {
                printResult(exchange, output, services);
                printSummary(exchange, start.since(ofScripts));
            } else {
                printSummary(exchange, start.since(ofScripts));
                printResult(exchange, output, services);
            }
            boolean hasFailed = Verdict.of(exchange).isFailure();
            if (hasFailed && shell.err().isTerminal() && !ctrlC.cancellation().isCancelled()) {
                note("To find out why: " + advice("ask", "--task", "debug", "-r", name));
            }
            return hasFailed ? FAILURE : SUCCESS;
        }
    }

    private void printResult(Exchange exchange, ResponseOutput output, Services services) {
        Exchange.Response response = exchange.response();
        if (json) {
            shell.out().line(Terminal.jsonWithoutControls(Json.write(exchange)));
        } else if (response != null) {
            output.finish(
                    response, services.store().read(tables -> tables.exchanges().body(exchange.id())));
        }
    }

    private void printSummary(Exchange exchange, List<LogEntry> scriptOutput) {
        exchange.warnings().forEach(warning -> warn(warning.message()));
        new SendSummary(shell.err()).print(exchange, scriptOutput);
    }

    private @Nullable String environmentId(Services services) {
        String typed = environment;
        return typed == null
                ? null
                : services.store()
                        .read(tables -> new Names(tables).environment(typed))
                        .id();
    }

    private Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String typed : assignments) {
            Assignment assignment = Assignment.parse("--var", typed);
            values.put(assignment.name(), assignment.value());
        }
        return values;
    }
}
