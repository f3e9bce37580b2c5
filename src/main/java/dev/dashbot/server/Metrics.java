package dev.dashbot.server;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What this process has done and is doing, for Prometheus. Loading Micrometer takes a while, so that starts with the
 * first event, in the background; events wait for it, and their callers don't. No label holds a user's text.
 */
final class Metrics {
    private final CompletableFuture<Meters> meters = new CompletableFuture<>();
    private final AtomicBoolean isLoading = new AtomicBoolean();
    private final Supplier<Server.Load> load;

    Metrics(Supplier<Server.Load> load) {
        this.load = load;
    }

    /** A call that no route took has no path here, or callers could make up any number of labels. */
    void served(Context context, float timeMs) {
        Endpoint endpoint = context.endpoints().matchedHttpEndpoint();
        String route = endpoint == null ? "none" : endpoint.method.name() + " " + endpoint.path;
        String status = Integer.toString(context.statusCode());
        record(all -> all.served(route, status, Duration.ofNanos((long) (timeMs * 1e6))));
    }

    Exchange timeSend(Supplier<Exchange> send) {
        long start = System.nanoTime();
        Exchange exchange = send.get();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        Exchange.Failure error = exchange.error();
        String outcome = error != null
                ? error.code().id()
                : requireNonNull(exchange.response()).status() / 100 + "xx";
        record(all -> all.sent(outcome, time));
        return exchange;
    }

    Message.Reply timeReply(Supplier<Message.Reply> chat) {
        long start = System.nanoTime();
        Message.Reply reply = chat.get();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        String source = reply.source().name().toLowerCase(Locale.ROOT);
        String error = reply.modelError() == null ? "none" : reply.modelError().code();
        record(all -> all.replied(source, error, time));
        return reply;
    }

    /** In Prometheus's text format. */
    String scrape() {
        return loaded().join().scrape();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure to load shows at the next scrape.
    private void record(Consumer<Meters> event) {
        loaded().thenAccept(event);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It gives the same future.
    private CompletableFuture<Meters> loaded() {
        if (!isLoading.getAndSet(true)) {
            meters.completeAsync(
                    () -> new Meters(load),
                    work -> new DaemonThreads("metrics").newThread(work).start());
        }
        return meters;
    }
}
