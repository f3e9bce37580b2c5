package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Problem;
import dev.dashbot.store.Store;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What a balancer, a supervisor and Prometheus ask. */
final class Probes {
    static final String HEALTH = "/health";
    static final String READY = "/ready";
    static final String METRICS = "/metrics";

    /** Less than a balancer usually waits. */
    private static final long DATABASE_SECONDS = 3;

    private final Store store;
    private final SlowWork slowWork;
    private final Metrics metrics;
    private CompletableFuture<?> check = CompletableFuture.completedFuture(true);

    Probes(Store store, SlowWork slowWork, Metrics metrics) {
        this.store = store;
        this.slowWork = slowWork;
        this.metrics = metrics;
    }

    void register(RoutesConfig routes) {
        routes.get(HEALTH, context -> Api.json(context, Map.of("status", "ok")));
        routes.get(READY, this::ready);
        // Javalin would answer it with 200 by itself.
        routes.head(READY, this::ready);
        routes.get(
                METRICS,
                context -> context.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(metrics.scrape().getBytes(UTF_8)));
    }

    private void ready(Context context) throws InterruptedException {
        if (slowWork.isClosed()) {
            throw Problem.stopping();
        }
        try {
            runningCheck().get(DATABASE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new Problem(
                    Problem.Kind.UNAVAILABLE,
                    "database_unavailable",
                    "Dashbot's database doesn't answer. Dashbot is ready again by itself once it does.");
        }
        Api.json(context, Map.of("status", "ready"));
    }

    /** Callers share one, so a silent database holds one thread however many ask. */
    private synchronized CompletableFuture<?> runningCheck() {
        if (check.isDone()) {
            check = CompletableFuture.runAsync(store::check, slowWork);
        }
        return check;
    }
}
