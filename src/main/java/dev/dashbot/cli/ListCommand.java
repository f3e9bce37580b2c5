package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.services.Names;
import dev.dashbot.services.Outline;
import dev.dashbot.services.Services;
import dev.dashbot.store.Page;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists requests: under their folders on a terminal, and as one whole line each for other programs. */
@Command(
        name = "list",
        description = "Lists the stored requests.",
        footer = {
            "",
            "Examples:",
            "  dashbot list",
            "  dashbot list Shop/Users",
            "  dashbot list --json | jq -r '.items[].id'"
        })
final class ListCommand extends WorkspaceCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            hideParamSyntax = true,
            description = "Only this folder and those below it.")
    String folder = "";

    @Option(names = "--json", description = "Prints them as JSON.")
    boolean json;

    ListCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        List<Outline.Entry> entries;
        try (Services services = open()) {
            entries = new Outline(services).of(folder);
        }
        if (json) {
            shell.out().line(Json.write(new Page<>(entries, null)));
        } else if (entries.isEmpty()) {
            note(
                    folder.isEmpty()
                            ? "There are no requests yet. Add some from a spec, a collection or cURL: "
                                    + advice("import", "FILE")
                            : "This folder has no requests.");
        } else {
            shell.out().print(shell.out().isTerminal() ? tree(entries) : table(entries));
        }
        return SUCCESS;
    }

    private String tree(List<Outline.Entry> entries) {
        Output out = shell.out();
        Column methods = Column.of(entries.stream().map(Outline.Entry::method));
        Column names = Column.of(entries.stream().map(Outline.Entry::name));
        StringBuilder text = new StringBuilder();
        String heading = "";
        for (Outline.Entry entry : entries) {
            if (!entry.folder().equals(heading)) {
                heading = entry.folder();
                text.append(text.isEmpty() ? "" : "\n");
                text.append(heading.isEmpty() ? "" : out.paint(Output.Style.BOLD, Terminal.plain(heading)) + "\n");
            }
            String id = entry.id().substring(0, Math.min(entry.id().length(), Names.SHORT_ID_LENGTH));
            text.append(out.paint(Output.Style.DIM, Terminal.plain(id)) + "  ")
                    .append(out.paint(Output.Style.CYAN, methods.cell(entry.method())))
                    .append(names.cell(entry.name()))
                    .append(out.paint(Output.Style.DIM, Terminal.plain(entry.url())) + "\n");
        }
        return text.toString();
    }

    private static String table(List<Outline.Entry> entries) {
        Column ids = Column.of(entries.stream().map(Outline.Entry::id));
        Column methods = Column.of(entries.stream().map(Outline.Entry::method));
        Column paths = Column.of(entries.stream().map(ListCommand::path));
        return entries.stream()
                .map(entry -> ids.cell(entry.id())
                        + methods.cell(entry.method())
                        + paths.cell(path(entry))
                        + Terminal.plain(entry.url())
                        + "\n")
                .collect(joining());
    }

    private static String path(Outline.Entry entry) {
        return entry.folder().isEmpty() ? entry.name() : entry.folder() + "/" + entry.name();
    }
}
