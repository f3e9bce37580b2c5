package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Json;
import dev.dashbot.store.Authors;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Registers routes under /api/v1. A route gives a value, which is answered as JSON unless it is a {@link Download}. */
record Api(RoutesConfig routes, Executor slowWork, Authors authors, BodyMemory memory) {
    private static final String PREFIX = "/api/v1";

    /** A file for the browser to save, never to show. With an empty name, the link that leads to it chooses one. */
    @SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
    record Download(String fileName, String mediaType, byte[] bytes) {}

    interface Route extends Function<Input, Object> {}

    void get(String path, Route route) {
        add(HandlerType.GET, path, route);
    }

    void post(String path, Route route) {
        add(HandlerType.POST, path, route);
    }

    void put(String path, Route route) {
        add(HandlerType.PUT, path, route);
    }

    void patch(String path, Route route) {
        add(HandlerType.PATCH, path, route);
    }

    void delete(String path, Route route) {
        add(HandlerType.DELETE, path, route);
    }

    /** A POST that answers 201. */
    void create(String path, Route route) {
        handle(HandlerType.POST, path, input -> answer(input.context().status(HttpStatus.CREATED), route.apply(input)));
    }

    /** A POST that may wait for the network. The route reads its input, and gives the work to do off Jetty's threads. */
    void slowPost(String path, Function<Input, Supplier<Object>> route) {
        handle(HandlerType.POST, path, input -> {
            CompletableFuture<Object> outcome = CompletableFuture.supplyAsync(route.apply(input), slowWork);
            input.context().future(() -> outcome.thenAccept(result -> answer(input.context(), result)));
        });
    }

    static void json(Context context, Object value) {
        context.contentType("application/json").result(Json.write(value).getBytes(UTF_8));
    }

    private void add(HandlerType method, String path, Route route) {
        handle(method, path, input -> answer(input.context(), route.apply(input)));
    }

    private void handle(HandlerType method, String path, Consumer<Input> handler) {
        routes.addHttpHandler(
                method,
                PREFIX + path,
                context -> memory.lend(
                        () -> authors.as(Caller.of(context).name(), () -> handler.accept(new Input(context, memory)))));
    }

    private static void answer(Context context, Object result) {
        if (result instanceof Download download) {
            String name = download.fileName().isEmpty() ? "" : "; filename=\"" + download.fileName() + "\"";
            context.header("Content-Disposition", "attachment" + name).contentType(download.mediaType());
            write(context, download.bytes());
        } else {
            json(context, result);
        }
    }

    /** At once, and not after the handler, so that the bytes count as in flight until they are gone. */
    private static void write(Context context, byte[] bytes) {
        try {
            context.res().setContentLength(bytes.length);
            context.res().getOutputStream().write(bytes);
        } catch (IOException ignored) {
            // The caller has hung up.
        }
    }
}
