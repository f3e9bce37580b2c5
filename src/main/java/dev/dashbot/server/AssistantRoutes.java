package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.dashbot.assistant.Chat;
import dev.dashbot.assistant.ChatListener;
import dev.dashbot.assistant.SentPrompts;
import dev.dashbot.assistant.Transcript;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.llm.ModelException;
import dev.dashbot.services.Services;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Threads, actions and the model. */
record AssistantRoutes(Services services, Metrics metrics) {
    record Question(String text, String task, String attachmentId, boolean allowUnsafe) {}

    record Picks(
            @JsonSetter(nulls = Nulls.SET, contentNulls = Nulls.FAIL) @Nullable
            List<String> operations) {}

    record Pick(String operation) {}

    record ModelStatus(String provider, String name, Message.@Nullable ModelError error) {}

    void register(Api api) {
        Store store = services.store();
        api.get(
                "/threads/{id}/messages",
                input -> store.read(tables -> tables.messages().list(threadId(tables, input), input.range())));
        api.slowPost("/threads/{id}/messages", this::ask);
        api.delete(
                "/threads/{id}/messages",
                input -> Map.of(
                        "deleted",
                        store.<Integer>write(tables -> tables.messages().clear(threadId(tables, input)))));
        api.get("/threads/{id}/export", this::export);
        api.get(
                "/threads/search",
                input -> services.assistant().search(input.query("q").orElse("")));
        api.slowPost("/actions/{id}/apply", this::apply);
        api.slowPost("/actions/{id}/cases/{index}/run", this::runCase);
        api.post("/actions/{id}/cases/{index}/save", input -> services.cases().save(input.id(), input.path("index")));
        api.post(
                "/actions/{id}/propose",
                input -> services.assistant()
                        .propose(input.id(), input.body(Pick.class).operation()));
        api.post(
                "/messages/{id}/apply",
                input -> services.applier()
                        .applyMessage(input.id(), input.body(Picks.class).operations()));
        api.slowPost("/actions/{id}/try", input -> trial(input, services.tries()::tryAction));
        api.slowPost("/messages/{id}/try", input -> trial(input, services.tries()::tryMessage));
        api.get("/messages/{id}/prompts", input -> store.read(tables -> SentPrompts.of(tables, input.id())));
        api.get("/model", input -> modelStatus());
    }

    private Supplier<Object> ask(Input input) {
        Question question = input.body(Question.class);
        Chat chat =
                new Chat(input.id(), question.text(), question.task(), question.attachmentId(), question.allowUnsafe());
        return () -> metrics.timeReply(() -> services.assistant().answer(chat, ChatListener.NONE, new Cancellation()));
    }

    private Supplier<Object> apply(Input input) {
        String id = input.id();
        List<String> operations = input.body(Picks.class).operations();
        return () -> services.cases().isCases(id)
                ? services.cases().runAll(id)
                : services.applier().applyAction(id, operations);
    }

    private Supplier<Object> runCase(Input input) {
        String id = input.id();
        String index = input.path("index");
        return () -> services.cases().run(id, index);
    }

    private static Supplier<Object> trial(Input input, BiFunction<String, Boolean, Object> run) {
        String id = input.id();
        boolean isConfirmed = input.choice("confirm", "false", "true").equals("true");
        return () -> run.apply(id, isConfirmed);
    }

    private Api.Download export(Input input) {
        boolean isJson = input.choice("format", "json", "markdown").equals("json");
        Transcript transcript = services.assistant().transcript(input.id());
        return isJson
                ? new Api.Download(
                        "dashbot-thread.json",
                        "application/json",
                        Json.writePretty(transcript).getBytes(UTF_8))
                : new Api.Download(
                        "dashbot-thread.md",
                        "text/markdown; charset=utf-8",
                        transcript.toMarkdown().getBytes(UTF_8));
    }

    private ModelStatus modelStatus() {
        try {
            return services.models()
                    .current()
                    .map(model -> new ModelStatus(model.provider(), model.name(), null))
                    .orElse(new ModelStatus("none", "", null));
        } catch (ModelException e) {
            return new ModelStatus("none", "", new Message.ModelError(e.code(), e.detail()));
        }
    }

    private static String threadId(Tables tables, Input input) {
        return tables.requestOfThread(input.id()).map(Request::id).orElse(Message.GLOBAL_THREAD);
    }
}
