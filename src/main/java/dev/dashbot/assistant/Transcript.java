package dev.dashbot.assistant;

import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole thread, for export. */
public record Transcript(String threadId, String title, List<Message> messages) {
    /** Throws a {@link dev.dashbot.base.Problem} if there is no such thread. */
    public static Transcript of(Tables tables, String threadId) {
        Situation situation = Situation.of(tables, threadId);
        Request request = situation.request();
        String title = request == null
                ? "Global thread"
                : request.name().isEmpty() ? request.method() + " " + request.url() : request.name();
        return new Transcript(
                threadId,
                situation.secrets().masker().mask(title),
                tables.messages().all(threadId));
    }

    public String toMarkdown() {
        return messages.stream()
                        .map(Transcript::section)
                        .collect(joining("\n\n", "# " + Markdown.text(title) + "\n\n", ""))
                        .strip()
                + "\n";
    }

    private static String section(Message message) {
        if (message instanceof Message.Question question) {
            String text = question.textAndFile().strip();
            return Markdown.paragraphs(
                    "## You, " + question.time(), text.contains("\n") ? Markdown.block("", text) : Markdown.text(text));
        }
        Message.Reply reply = (Message.Reply) message;
        String author = reply.source() == Message.Source.MODEL ? Markdown.text(reply.model()) : "built-in";
        return Markdown.paragraphs(
                "## Dashbot (" + author + "), " + reply.time(),
                reply.explanation(),
                reply.modelError() == null
                        ? ""
                        : "**Model error:** " + Markdown.text(reply.modelError().message()),
                reply.actions().stream().map(Transcript::action).collect(joining("\n\n")),
                Markdown.list(reply.dropped().stream()
                        .map(dropped -> "Not offered: " + Markdown.text(dropped.reason()))
                        .toList()));
    }

    private static String action(Action action) {
        String diff = action.preview().stream()
                .flatMap(difference -> Stream.concat(
                        side("-", difference.path(), difference.before()),
                        side("+", difference.path(), difference.after())))
                .collect(joining("\n"));
        String heading = Markdown.code(action.action() + " " + action.field()) + " ("
                + action.status().name().toLowerCase(Locale.ROOT) + ")";
        return Markdown.paragraphs(
                heading,
                diff.isEmpty()
                        ? Markdown.text(
                                action.value().isTextual()
                                        ? action.valueText()
                                        : action.meta().getOrDefault("result", ""))
                        : Markdown.block("diff", diff));
    }

    private static Stream<String> side(String sign, String path, @Nullable String value) {
        return value == null ? Stream.empty() : (path + ": " + value).lines().map(line -> sign + " " + line);
    }
}
