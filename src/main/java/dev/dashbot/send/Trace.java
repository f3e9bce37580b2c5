package dev.dashbot.send;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** What one send has done so far: its time by phase, its redirects and its warnings. */
final class Trace {
    enum Phase {
        DNS("looking up the host"),
        CONNECT("connecting"),
        TLS("setting up TLS"),
        WAIT("waiting for the response"),
        DOWNLOAD("reading the response");

        final String activity;

        Phase(String activity) {
            this.activity = activity;
        }
    }

    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
    private final List<Exchange.Redirect> redirects = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Phase phase = Phase.DNS;
    private OptionalLong since = OptionalLong.empty();

    void enter(Phase next) {
        pause();
        phase = next;
        since = OptionalLong.of(System.nanoTime());
    }

    /** Stops the clock, so that Dashbot's own work between connections is not counted. */
    void pause() {
        since.ifPresent(start -> nanos.merge(phase, System.nanoTime() - start, Long::sum));
        since = OptionalLong.empty();
    }

    Phase phase() {
        return phase;
    }

    void warn(String message) {
        warnings.add(message);
    }

    void redirected(int status, Target to) {
        redirects.add(new Exchange.Redirect(status, to.toString()));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<Exchange.Redirect> redirects() {
        return List.copyOf(redirects);
    }

    double totalMs() {
        return toMs(nanos.values().stream().mapToLong(Long::longValue).sum());
    }

    Exchange.Timings timings() {
        return new Exchange.Timings(
                ms(Phase.DNS), ms(Phase.CONNECT), ms(Phase.TLS), ms(Phase.WAIT), ms(Phase.DOWNLOAD));
    }

    private double ms(Phase of) {
        return toMs(nanos.getOrDefault(of, 0L));
    }

    private static double toMs(long nanos) {
        return Math.round(nanos / 10_000.0) / 100.0;
    }
}
