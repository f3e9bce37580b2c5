package dev.dashbot.cli;

import dev.dashbot.assistant.Chat;
import dev.dashbot.assistant.ChatListener;
import dev.dashbot.assistant.action.CaseList;
import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.log.LogMark;
import dev.dashbot.send.Restriction;
import dev.dashbot.services.Names;
import dev.dashbot.services.Scratch;
import dev.dashbot.services.Services;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.Page;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks the assistant, in the same threads as the app does. */
@Command(
        name = "ask",
        description = "Asks the assistant, and shows the edits that it proposes.",
        footer = {
            "",
            "Examples:",
            "  dashbot ask 'why does this fail?' -r 'List users'",
            "  dashbot ask --task fix -r 'List users' --apply",
            "  echo 'curl https://example.com/users' | dashbot ask --apply",
            "  pbpaste | dashbot ask 'why does this fail?' --send"
        })
final class Ask extends WorkspaceCommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "TEXT",
            hideParamSyntax = true,
            description = "The message. Piped input goes with it; - waits for that however long it takes.")
    List<String> words = new ArrayList<>();

    @Option(
            names = {"-r", "--request"},
            paramLabel = "REQUEST",
            description = "The request that it is about: a name or an id.")
    @Nullable
    String request;

    @Option(
            names = {"-t", "--task"},
            paramLabel = "TASK",
            description = "explain, debug, fix, test, cases, doc, code or general. Default: what the text asks for.")
    String typedTask = "";

    @Option(names = "--send", description = "Sends the request first, so that the answer is about a fresh response.")
    boolean sends;

    @Option(
            names = "--allow-unsafe",
            description = "Lets a fix try any method, not only GET, HEAD and OPTIONS. That can change data at the API.")
    boolean allowsUnsafe;

    @Option(names = "--apply", description = "Applies the proposed edits, as one change that can be undone.")
    boolean applies;

    @Option(names = "--json", description = "Prints the whole reply as JSON.")
    boolean json;

    Ask(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String task = typedTask.isEmpty()
                ? ""
                : UsageError.choice("task", typedTask, Tasks.NAMES, () -> Spelling.didYouMean(typedTask, Tasks.NAMES));
        AskInput input = AskInput.read(shell, words, task, this::warn);
        try (CtrlC ctrlC = new CtrlC();
                Services services = open()) {
            String threadId = threadId(services);
            services.sample().serve();
            if (request == null && !applies && input.asksAboutCommand(services)) {
                return askAboutCommand(services, input, ctrlC.cancellation());
            } else if (request == null && sends) {
                throw Problem.invalid(
                        "nothing_to_send",
                        "--send needs a --request, or a piped cURL command with a question and no --apply.");
            }
            Message.Reply reply =
                    ask(services, input.toChat(services, threadId, allowsUnsafe), ctrlC.cancellation(), true);
            int exitCode = Math.max(exitCode(services, input, reply), applies ? apply(services, reply) : offer(reply));
            if (input.isQuestion(services) && input.isImportable(services)) {
                warn(
                        "The piped text was read as an import, so the question is not answered. Once the request is saved, ask about it with --request.");
            }
            offerSending(services, input, reply);
            printJson(services, reply);
            return exitCode;
        }
    }

    /** A command that is only asked about is not saved, so it gets a workspace of its own. */
    private int askAboutCommand(Services services, AskInput input, Cancellation cancellation) throws IOException {
        try (Scratch scratch = new Scratch(services.store(), flags.all())) {
            Services own = scratch.services();
            ImportResult imported = own.imports().save(input.source());
            imported.warnings().forEach(warning -> warn(warning.message()));
            Chat chat = new Chat(imported.requests().get(0).id(), input.words(), input.task(), "", allowsUnsafe);
            Message.Reply reply = ask(own, chat, cancellation, false);
            note("This was about the piped command, which was not saved. To keep it, pipe it to: "
                    + advice("import", "-"));
            offerSending(own, input, reply);
            printJson(own, reply);
            return exitCode(own, input, reply);
        }
    }

    private String threadId(Services services) {
        String typed = request;
        return typed == null
                ? Message.GLOBAL_THREAD
                : services.store()
                        .read(tables -> new Names(tables).request(typed))
                        .id();
    }

    private Message.Reply ask(Services services, Chat chat, Cancellation cancellation, boolean isKept) {
        LogMark start = LogMark.now(services.store(), services.log());
        // With --apply, the work goes on though nobody reads of it.
        ReplyView view = new ReplyView(shell, applies ? () -> {} : cancellation::cancel);
        Message.Reply reply;
        try {
            if (sends) {
                shell.err().progress("Sending…");
                Exchange exchange = services.sends().send(chat.threadId(), Restriction.NONE, cancellation);
                new SendSummary(shell.err()).print(exchange, List.of());
                cancellation.throwIfCancelled();
            }
            shell.err().progress("Working…");
            reply = services.assistant().answer(chat, json ? ChatListener.NONE : view, cancellation);
            shell.err().endProgress();
            if (!json) {
                view.finish(reply, isKept && !applies && reply.actions().size() > 1);
            }
        } finally {
            view.close();
        }
        printOrigin(reply);
        start.since(new LogFilter(Set.of(LogEntry.Level.ERROR), Set.of(LogEntry.Source.SYSTEM), "", ""))
                .forEach(fault -> warn(fault.message() + ". DASHBOT_DEBUG=1 shows where."));
        return reply;
    }

    private void printOrigin(Message.Reply reply) {
        shell.err().print(shell.err().isTerminal() ? "\n" : "");
        Message.ModelError error = reply.modelError();
        if (error != null) {
            warn("The model failed (%s). %s".formatted(error.code(), error.message()));
        }
        note(
                reply.source() == Message.Source.MODEL
                        ? "Answered by " + reply.model() + "."
                        : "A built-in answer: no model wrote it.");
        if (reply.actions().stream()
                .anyMatch(action -> "allowUnsafe".equals(action.meta().get("needs")))) {
            note(
                    "Add --allow-unsafe to try the edits on a copy. That really sends it, and can change data at the API.");
        }
    }

    /** A failed model leaves a built-in answer to every task but free conversation. */
    private static int exitCode(Services services, AskInput input, Message.Reply reply) {
        return reply.modelError() != null && input.chosenTask(services).equals("general") ? FAILURE : SUCCESS;
    }

    private int offer(Message.Reply reply) {
        if (reply.actions().stream().anyMatch(ActionView::isEdit)) {
            note("Nothing was changed. To apply this: " + advice("apply", reply.id()));
        }
        offerCases(reply);
        return SUCCESS;
    }

    private void offerSending(Services services, AskInput input, Message.Reply reply) {
        boolean lacksResponse = !reply.threadId().equals(Message.GLOBAL_THREAD)
                && reply.actions().isEmpty()
                && Set.of("explain", "debug", "fix", "test").contains(input.chosenTask(services))
                && services.store()
                        .read(tables -> tables.exchanges().summaries(reply.threadId(), Page.Range.first(1)))
                        .items()
                        .isEmpty();
        if (lacksResponse) {
            note("Add --send to send the request first, for an answer about its response.");
        }
    }

    private void offerCases(Message.Reply reply) {
        reply.actions().stream()
                .filter(action -> action.action().equals(CaseList.ACTION))
                .forEach(action -> note("To send the cases: " + advice("apply", action.id())));
    }

    /** A response can instruct a model, so what it proposes with a warning is never applied unread. */
    private int apply(Services services, Message.Reply reply) {
        List<Action> edits = reply.actions().stream().filter(ActionView::isEdit).toList();
        boolean needsReading = edits.stream()
                .anyMatch(edit -> edit.meta().containsKey("warning")
                        && reply.source() == Message.Source.MODEL
                        && !"builtin".equals(edit.meta().get("source")));
        if (needsReading) {
            warn("Nothing was applied, because an edit of the model's has a warning. If you have read it and agree: "
                    + advice("apply", reply.id()));
            return FAILURE;
        } else if (edits.isEmpty()) {
            note("There is no edit to apply.");
        } else {
            Outcome outcome = services.applier().applyMessage(reply.id(), null);
            shell.err().line(ChangeWording.sentence("Applied", outcome, services));
            note("To undo it: " + advice("undo", outcome.changeId()));
        }
        offerCases(reply);
        return SUCCESS;
    }

    /** With its actions as they stand now. */
    private void printJson(Services services, Message.Reply reply) {
        if (json) {
            List<Action> actions = services
                    .store()
                    .read(tables -> tables.actions().ofMessage(reply.id()))
                    .stream()
                    .map(ActionTable.Stored::action)
                    .toList();
            shell.out().line(Terminal.jsonWithoutControls(Json.write(reply.withActions(actions))));
        }
    }
}
