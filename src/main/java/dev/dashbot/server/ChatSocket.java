package dev.dashbot.server;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.assistant.Chat;
import dev.dashbot.assistant.ChatLine;
import dev.dashbot.assistant.ChatListener;
import dev.dashbot.assistant.trial.CaseRunner;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Outcome;
import io.javalin.config.JettyConfig;
import io.javalin.websocket.WsConfig;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;
import org.jspecify.annotations.Nullable;

/** The WebSocket: chats that stream, applying, and subscriptions. A bad frame gets an error, and the socket stays. */
final class ChatSocket {
    /** Often enough for any proxy, and a dead connection is found out by it. */
    private static final Duration PING_INTERVAL = Duration.ofSeconds(20);

    private static final String STREAMS = "streams";

    /** The fields of every frame that a client sends. */
    record Command(
            String type,
            String threadId,
            String text,
            String task,
            String attachmentId,
            boolean allowUnsafe,
            String actionId,
            String topic,

            @JsonSetter(nulls = Nulls.SET, contentNulls = Nulls.FAIL) @Nullable
            List<String> operations) {}

    private record Relay(Client client, JsonNode id) implements ChatListener {
        @Override
        public void onText(String text) {
            client.send(new Frame.Delta(id, text));
        }

        @Override
        public void onProgress(String step) {
            client.send(new Frame.Progress(id, step));
        }
    }

    private final Services services;
    private final Clients clients;
    private final Problems problems;
    private final Executor slowWork;
    private final Metrics metrics;

    ChatSocket(Services services, Clients clients, Problems problems, Executor slowWork, Metrics metrics) {
        this.services = services;
        this.clients = clients;
        this.problems = problems;
        this.slowWork = slowWork;
        this.metrics = metrics;
    }

    static void configure(JettyConfig jetty) {
        jetty.modifyServletContextHandler(handler -> jetty.modifyWebSocketServletFactory(factory -> {
            // A frame may pass the limit of a paste a little, so that such a paste gets an error that names the limit.
            factory.setMaxTextMessageSize(Limits.MAX_BYTES * 5L / 4);
            factory.setIdleTimeout(PING_INTERVAL.multipliedBy(3));
            // Frames are small, and compressing takes a quarter of a megabyte for each socket, outside the heap.
            WebSocketServerComponents.getWebSocketComponents(handler)
                    .getExtensionRegistry()
                    .unregister("permessage-deflate");
        }));
    }

    void register(WsConfig socket) {
        socket.onConnect(context -> {
            clients.add(context);
            context.enableAutomaticPings(PING_INTERVAL.toSeconds(), TimeUnit.SECONDS);
        });
        socket.onMessage(context -> clients.find(context)
                .ifPresent(client -> services.store()
                        .authors()
                        .as(client.caller().name(), () -> receive(client, context.message()))));
        socket.onBinaryMessage(context -> clients.find(context)
                .ifPresent(client ->
                        client.send(failed(NullNode.instance, invalid("Send frames as text, not as binary data.")))));
        socket.onClose(context -> clients.remove(context.sessionId()));
    }

    private void receive(Client client, String text) {
        JsonNode id = NullNode.instance;
        try {
            ObjectNode frame = Json.read(text, ObjectNode.class);
            id = requireNonNullElse(frame.get("id"), id);
            Command command = Json.read(frame, Command.class);
            switch (command.type()) {
                case "chat" ->
                    startChat(
                            client,
                            id,
                            new Chat(
                                    required(command.threadId(), "threadId"),
                                    command.text(),
                                    command.task(),
                                    command.attachmentId(),
                                    command.allowUnsafe()));
                case "cancel" -> cancel(client, id);
                case "apply" -> apply(client, id, command);
                case "subscribe" -> subscribe(client, id, topic(command));
                case "unsubscribe" -> unsubscribe(client, id, topic(command));
                default -> throw invalid("A frame's \"type\" must be chat, cancel, apply, subscribe or unsubscribe.");
            }
        } catch (RuntimeException e) {
            client.send(failed(id, e));
        }
    }

    /** The chat goes on if the socket closes: its reply is in the thread either way. */
    private void startChat(Client client, JsonNode id, Chat chat) {
        clients.checkToken(client);
        Cancellation cancellation = new Cancellation();
        if (client.chats().containsKey(id)) {
            throw Problem.conflict(
                    "duplicate_id", "A chat with this id is in progress. Give each chat an id of its own.");
        }
        // On the socket's own thread, so that chats line up in the order of their frames.
        ChatLine.Place place = services.assistant().line().join(chat);
        client.chats().put(id, cancellation);
        try {
            slowWork.execute(() -> {
                Frame last = chat(client, id, place, cancellation);
                client.chats().remove(id);
                client.send(last);
            });
        } catch (RuntimeException | VirtualMachineError refusal) {
            client.chats().remove(id);
            place.close();
            throw refusal;
        }
    }

    /** Every frame of a chat is sent from its one thread, so no delta follows its last frame. */
    private Frame chat(Client client, JsonNode id, ChatLine.Place place, Cancellation cancellation) {
        try {
            return new Frame.Reply(
                    id,
                    metrics.timeReply(() -> services.assistant().answer(place, new Relay(client, id), cancellation)));
        } catch (CancellationException e) {
            return new Frame.Cancelled(id);
        } catch (RuntimeException | VirtualMachineError e) {
            return failed(id, e);
        }
    }

    private static void cancel(Client client, JsonNode id) {
        Cancellation cancellation = client.chats().get(id);
        if (cancellation == null) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "not_running",
                    "No chat with this id is in progress on this socket. It may have just ended.");
        }
        cancellation.cancel();
    }

    private void apply(Client client, JsonNode id, Command command) {
        clients.checkToken(client);
        if (services.cases().isCases(required(command.actionId(), "actionId"))) {
            slowWork.execute(() -> client.send(runCases(id, command.actionId())));
            return;
        }
        Outcome outcome = services.applier().applyAction(command.actionId(), command.operations());
        client.send(new Frame.Applied(id, outcome.changeId(), outcome.requestIds(), List.of()));
    }

    private Frame runCases(JsonNode id, String actionId) {
        try {
            CaseRunner.Runs runs = services.cases().runAll(actionId);
            return new Frame.Applied(id, runs.changeId(), runs.requestIds(), runs.results());
        } catch (RuntimeException | VirtualMachineError e) {
            return failed(id, e);
        }
    }

    private void subscribe(Client client, JsonNode id, String topic) {
        if (topic.equals(STREAMS)) {
            clients.streamSubscribers().add(client);
            client.send(new Frame.Subscribed(id, topic, 0));
            return;
        }
        clients.logSubscribers().add(client);
        long lastId = services.store().read(tables -> tables.log().position()).lastId();
        client.send(new Frame.Subscribed(id, topic, lastId));
    }

    private void unsubscribe(Client client, JsonNode id, String topic) {
        if (topic.equals(STREAMS)) {
            clients.streamSubscribers().remove(client);
        } else {
            clients.logSubscribers().remove(client);
        }
        client.send(new Frame.Unsubscribed(id, topic));
    }

    private Frame failed(JsonNode id, Throwable failure) {
        return Frame.Failed.of(id, problems.describe(failure));
    }

    private static String topic(Command command) {
        if (!Set.of("log", STREAMS).contains(command.topic())) {
            throw invalid("This frame's \"topic\" must be log or streams.");
        }
        return command.topic();
    }

    private static String required(String value, String name) {
        if (value.isEmpty()) {
            throw invalid("This frame needs a \"" + name + "\".");
        }
        return value;
    }

    private static Problem invalid(String detail) {
        return Problem.invalid("invalid_frame", detail);
    }
}
