package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Problem;
import dev.dashbot.store.Store;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;

/** What a balancer, a supervisor and Prometheus ask. */
record Probes(Store store, SlowWork slowWork, Metrics metrics) {
    static final String HEALTH = "/health";
    static final String READY = "/ready";
    static final String METRICS = "/metrics";

    void register(RoutesConfig routes) {
        routes.get(HEALTH, context -> Api.json(context, Map.of("status", "ok")));
        routes.get(READY, this::ready);
        routes.get(
                METRICS,
                context -> context.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(metrics.scrape().getBytes(UTF_8)));
    }

    private void ready(Context context) {
        if (slowWork.isClosed()) {
            throw Problem.stopping();
        }
        store.check();
        Api.json(context, Map.of("status", "ready"));
    }
}
