package dev.dashbot.assistant;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.llm.Prompt;
import dev.dashbot.store.Tables;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a model saw for one reply: the messages of each call, in order. A second call is the asking once more. */
public record SentPrompts(List<Call> calls) {
    public record Call(List<Said> messages) {}

    /** The role is system, user or assistant. */
    public record Said(String role, String text) {}

    /** No calls for a reply that no model was asked for. An unknown message is a {@link Problem}. */
    public static SentPrompts of(Tables tables, String messageId) {
        if (!tables.messages().exists(messageId)) {
            throw Problem.notFound("message", messageId);
        }
        return tables.messages()
                .prompts(messageId)
                .map(document -> Json.read(document, SentPrompts.class))
                .orElse(new SentPrompts(List.of()));
    }

    static SentPrompts of(List<Prompt> prompts) {
        return new SentPrompts(prompts.stream().map(SentPrompts::call).toList());
    }

    private static Call call(Prompt prompt) {
        Stream<Said> turns =
                prompt.turns().stream().map(turn -> new Said(turn.role().name().toLowerCase(Locale.ROOT), turn.text()));
        return new Call(Stream.concat(Stream.of(new Said("system", prompt.system())), turns)
                .toList());
    }
}
