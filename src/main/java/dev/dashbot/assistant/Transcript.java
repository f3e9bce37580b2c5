package dev.dashbot.assistant;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole thread, for export. */
public record Transcript(String threadId, String title, List<Message> messages) {
    static Transcript of(String threadId, @Nullable Request request, List<Message> messages, Masker masker) {
        List<Message> masked = messages.stream()
                .map(message -> Json.read(maskedAgain(message, masker), Message.class))
                .toList();
        return new Transcript(threadId, title(request, masker), masked);
    }

    static String title(@Nullable Request request, Masker masker) {
        if (request == null) {
            return "Global thread";
        }
        return masker.mask(request.name().isEmpty() ? request.method() + " " + request.url() : request.name());
    }

    public String toMarkdown() {
        return messages.stream()
                        .map(Transcript::section)
                        .collect(joining("\n\n", "# " + Markdown.text(title) + "\n\n", ""))
                        .strip()
                + "\n";
    }

    /** What merely looks like a credential was judged when the message was written. */
    private static JsonNode maskedAgain(Message message, Masker masker) {
        ObjectNode tree = (ObjectNode) Json.tree(message);
        UnaryOperator<String> mask = masker::maskKnown;
        Stream.of("text", "explanation", "findings", "dropped")
                .filter(tree::has)
                .forEach(field -> tree.set(field, Json.mapTexts(tree.get(field), mask)));
        for (JsonNode action : tree.path("actions")) {
            Stream.of("value", "preview")
                    .forEach(field -> ((ObjectNode) action).set(field, Json.mapTexts(action.get(field), mask)));
        }
        return tree;
    }

    private static String section(Message message) {
        if (message instanceof Message.Question question) {
            String text = question.textAndFile().strip();
            return Markdown.paragraphs(
                    "## You, " + question.time(), text.contains("\n") ? Markdown.block("", text) : Markdown.text(text));
        }
        Message.Reply reply = (Message.Reply) message;
        return Markdown.paragraphs(
                "## " + author(reply) + ", " + reply.time(),
                reply.explanation(),
                reply.modelError() == null
                        ? ""
                        : "**Model error:** " + Markdown.text(reply.modelError().message()),
                reply.actions().stream().map(Transcript::action).collect(joining("\n\n")),
                Markdown.list(reply.dropped().stream()
                        .map(dropped -> "Not offered: " + Markdown.text(dropped.reason()))
                        .toList()));
    }

    private static String author(Message.Reply reply) {
        if (!reply.agent().isEmpty()) {
            return "Agent (" + Markdown.text(reply.agent()) + ")";
        }
        return "Dashbot (" + (reply.source() == Message.Source.MODEL ? Markdown.text(reply.model()) : "built-in") + ")";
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
