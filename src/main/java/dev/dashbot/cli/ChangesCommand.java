package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.services.Changes;
import dev.dashbot.services.Services;
import dev.dashbot.store.ChangeHistory;
import dev.dashbot.store.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the latest changes with their authors, a line each. */
@Command(
        name = "changes",
        description = "Lists who changed what, newest first.",
        footer = {"", "Examples:", "  dashbot changes", "  dashbot changes --author ci --limit 200 --json"})
final class ChangesCommand extends WorkspaceCommand {
    private static final int MAX_LIMIT = 10_000;

    @Option(names = "--author", paramLabel = "NAME", description = "Only those of this token, of owner, or of local.")
    String author = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many. Default: ${DEFAULT-VALUE}.")
    int limit = 30;

    @Option(names = "--json", description = "Prints them as JSON.")
    boolean json;

    ChangesCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw Problem.invalid("usage", "--limit must be a number from 1 to 10000.");
        }
        Page<ChangeHistory.Item> page;
        try (Services services = open()) {
            page = new Changes(services).list(author, Page.Range.first(limit));
        }
        if (json) {
            shell.out().line(Json.write(page));
        } else if (page.items().isEmpty()) {
            note(
                    author.isEmpty()
                            ? "There are no changes yet."
                            : "This author has made no changes that are still kept.");
        } else {
            Column authors = Column.of(page.items().stream().map(ChangeHistory.Item::author));
            page.items()
                    .forEach(
                            item -> shell.out().line(item.time() + "  " + authors.cell(item.author()) + summary(item)));
        }
        return SUCCESS;
    }

    /** One that can be undone ends in its id, for {@code dashbot undo}. */
    private String summary(ChangeHistory.Item item) {
        int more = item.touchedCount() - item.touched().size();
        String things = item.touched().stream().map(ChangesCommand::describe).collect(joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
        String state = item.undone() ? "  undone" : item.undoable() ? "  " + item.id() : "";
        return Terminal.plain(things) + (state.isEmpty() ? "" : shell.out().paint(Output.Style.DIM, state));
    }

    private static String describe(ChangeHistory.Touched thing) {
        String what = switch (thing.kind()) {
            case EXCHANGE -> "send";
            case TOKEN -> "OAuth token";
            case ACCESS -> "access token";
            case SETTINGS -> "setting";
            default -> thing.kind().id();
        };
        return thing.name().isEmpty() ? what : "%s \"%s\"".formatted(what, Texts.shorten(thing.name(), 60));
    }
}
