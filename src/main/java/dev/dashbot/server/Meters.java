package dev.dashbot.server;

import dev.dashbot.base.Version;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The meters behind {@link Metrics}, with their names. docs/deploying.md lists them. */
final class Meters {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final MeterProvider<Timer> calls = timers("dashbot.http.requests", "Calls to this server");
    private final MeterProvider<Timer> sends = timers("dashbot.sends", "Sends of stored requests, with their scripts");
    private final MeterProvider<Timer> replies =
            timers("dashbot.replies", "The assistant's replies, with their wait in line");
    private final Supplier<Server.Load> load;
    private boolean hasGauges;

    Meters(Supplier<Server.Load> load) {
        this.load = load;
    }

    void served(String route, String status, Duration time) {
        calls.withTags("route", route, "status", status).record(time);
    }

    void sent(String outcome, Duration time) {
        sends.withTag("outcome", outcome).record(time);
    }

    void replied(String source, String modelError, Duration time) {
        replies.withTags("source", source, "model_error", modelError).record(time);
    }

    synchronized String scrape() {
        if (!hasGauges) {
            addGauges();
            hasGauges = true;
        }
        return registry.scrape();
    }

    /** Gauges have no past, so a server that nobody scrapes never loads Java's management classes. */
    private void addGauges() {
        gauge("dashbot.chats.running", "Chats being answered", Server.Load::chatsRunning);
        gauge("dashbot.chats.waiting", "Chats that wait for their turn", Server.Load::chatsWaiting);
        gauge("dashbot.sockets.open", "Open WebSockets", Server.Load::openSockets);
        Gauge.builder("dashbot.build.info", () -> 1)
                .description("The release")
                .tag("version", Version.current())
                .register(registry);
        Stream.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics(),
                        new FileDescriptorMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    private void gauge(String name, String description, ToIntFunction<Server.Load> value) {
        Gauge.builder(name, () -> value.applyAsInt(load.get()))
                .description(description)
                .register(registry);
    }

    /** The buckets span a read from the database and a slow model's answer. */
    private MeterProvider<Timer> timers(String name, String description) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(LongStream.of(5, 25, 100, 500, 2_500, 10_000, 30_000, 120_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .withRegistry(registry);
    }
}
