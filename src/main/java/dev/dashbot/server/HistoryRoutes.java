package dev.dashbot.server;

import dev.dashbot.base.Problem;
import dev.dashbot.send.BodyText;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Map;

/** A request's earlier sends: listing, reading, restoring and deleting them. */
record HistoryRoutes(Store store) {
    void register(Api api) {
        api.get(
                "/requests/{id}/history",
                input -> store.read(tables -> tables.exchanges().summaries(requestId(tables, input), input.range())));
        api.delete(
                "/requests/{id}/exchanges",
                input -> Map.of(
                        "deleted", store.write(tables -> tables.exchanges().clear(requestId(tables, input)))));
        api.get(
                "/exchanges/{id}",
                input -> store.read(tables -> tables.exchanges().get(input.id())));
        api.delete(
                "/exchanges/{id}",
                input -> Map.of(
                        "deleted", store.write(tables -> tables.exchanges().delete(input.id()))));
        api.get("/exchanges/{id}/body", input -> new Api.Download("", "application/octet-stream", body(input)));
        api.get("/exchanges/{id}/text", this::text);
        api.post(
                "/exchanges/{id}/restore",
                input -> Map.of("changeId", store.writeUndoably(tables -> restore(tables, input.id()))));
    }

    private static String requestId(Tables tables, Input input) {
        return tables.requests().get(input.id()).id();
    }

    private byte[] body(Input input) {
        input.memory().claim(store.read(tables -> tables.exchanges().bodySize(input.id())));
        return store.read(tables -> tables.exchanges().body(input.id()));
    }

    private Api.Download text(Input input) {
        Exchange.Response response =
                store.read(tables -> tables.exchanges().get(input.id())).response();

        return new Api.Download(
                "response.txt",
                "text/plain; charset=utf-8",
                BodyText.asUtf8(body(input), response == null ? List.of() : response.headers()));
    }

    private static String restore(Tables tables, String exchangeId) {
        Request now = tables.requests().get(tables.exchanges().get(exchangeId).requestId());
        Request then = tables.exchanges()
                .request(exchangeId)
                .orElseThrow(
                        () -> Problem.conflict(
                                "request_not_kept",
                                "The request was not kept with this send, so it can't be restored. Copy what you need from what was sent."));
        Request restored =
                then.toBuilder().name(now.name()).folder(now.folder()).build();
        tables.requests().update(restored.withIdentity(now.id(), now.revision()));
        return tables.changeId();
    }
}
