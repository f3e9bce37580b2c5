package dev.dashbot.server;

import dev.dashbot.base.Texts;
import dev.dashbot.services.Services;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Request;
import java.util.Map;
import java.util.function.Supplier;

/** Requests, and their sends. */
record RequestRoutes(Services services, Metrics metrics) {
    void register(Api api) {
        Store store = services.store();
        api.get("/requests", input -> store.read(tables -> tables.requests().list(input.range())));
        api.create("/requests", this::create);
        api.get(
                "/requests/{id}",
                input -> store.read(tables -> tables.requests().get(input.id())));
        api.put("/requests/{id}", this::replace);
        api.delete(
                "/requests/{id}",
                input -> Map.of(
                        "changeId",
                        store.writeUndoably(tables -> tables.requests().delete(input.id()))));
        api.post("/requests/{id}/curl", this::paste);
        api.slowPost("/requests/{id}/send", this::send);
        api.post(
                "/requests/{id}/cancel",
                input -> Map.of("cancelled", services.sends().cancel(input.id())));
        api.get(
                "/requests/{id}/exchanges",
                input -> store.read(tables -> tables.exchanges()
                        .list(tables.requests().get(input.id()).id(), input.range())));
    }

    private Request create(Input input) {
        Request request = input.body(Request.class);
        return services.store().write(tables -> tables.requests().create(request));
    }

    private Request replace(Input input) {
        Request request = input.body(Request.class);
        return services.store()
                .write(tables -> tables.requests().update(request.withIdentity(input.id(), request.revision())));
    }

    private Object paste(Input input) {
        boolean asNew = input.choice("into", "this", "new").equals("new");
        return services.applier().applyCurl(input.id(), Texts.decodeFile(input.bytes()), asNew);
    }

    private Supplier<Object> send(Input input) {
        String id = input.id();
        return () -> metrics.timeSend(() -> services.sends().send(id));
    }
}
