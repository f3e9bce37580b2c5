package dev.dashbot.send;

import dev.dashbot.base.Once;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A request's sends.
 *
 * @param earlier those before the last, newest first; read from the store when first asked for
 */
public record History(SendRecord last, Supplier<List<SendRecord>> earlier) {
    /** Far enough back to find when it last worked, in a day's trying. */
    private static final int MAX_SENDS = 20;

    /** Empty if the request was never sent. Call it outside a transaction. */
    public static Optional<History> of(Store store, Request request) {
        return read(store, request, 1).stream()
                .findFirst()
                .map(last -> new History(
                        last,
                        new Once<>(() -> read(store, request, MAX_SENDS).stream()
                                .dropWhile(send -> !send.exchange()
                                        .id()
                                        .equals(last.exchange().id()))
                                .skip(1)
                                .toList())));
    }

    /** The history after one more send. */
    public History then(SendRecord next) {
        return new History(
                next,
                new Once<>(() ->
                        Stream.concat(Stream.of(last), earlier.get().stream()).toList()));
    }

    public History map(UnaryOperator<SendRecord> change) {
        return new History(change.apply(last), earlier).mapEarlier(change);
    }

    /** Changes the earlier sends when they are first read. */
    public History mapEarlier(UnaryOperator<SendRecord> change) {
        return new History(
                last, new Once<>(() -> earlier.get().stream().map(change).toList()));
    }

    private static List<SendRecord> read(Store store, Request request, int count) {
        return store.read(tables -> tables.exchanges().list(request.id(), Page.Range.first(count)).items().stream()
                .map(exchange -> new SendRecord(
                        tables.exchanges().request(exchange.id()).orElse(request),
                        exchange,
                        new Once<>(() -> store.read(later -> later.exchanges().body(exchange.id())))))
                .toList());
    }
}
