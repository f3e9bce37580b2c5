package dev.dashbot.explain;

import dev.dashbot.shape.Format;
import dev.dashbot.workspace.Exchange;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where the time of a slow send went, and whether it is slower than it used to be. */
final class Slowness implements Point {
    private static final double SLOW_MS = 1000;

    /** A quicker send is not worth a word, however quick the earlier ones were. */
    private static final double NOTICEABLE_MS = 300;

    private static final int SLOWER_FACTOR = 3;
    private static final long WORTH_COMPRESSING = 100 * 1024;

    private record Phase(double time, String name, String nextStep) {}

    @Override
    public List<Remark> about(Subject subject) {
        double time = subject.response().timeMs();
        if (time < NOTICEABLE_MS || subject.format() == Format.EVENTS) {
            return List.of();
        }
        double[] earlier = subject.evidence().history().earlier().get().stream()
                .flatMap(send -> Stream.ofNullable(send.exchange().response()))
                .filter(response -> response.status() == subject.response().status())
                .mapToDouble(Exchange.Response::timeMs)
                .sorted()
                .toArray();
        double usual = earlier.length == 0 ? time : earlier[earlier.length / 2];
        if (time < SLOW_MS && time < usual * SLOWER_FACTOR) {
            return List.of();
        }
        Phase longest = longest(subject);
        String comparison = earlier.length == 0
                ? ""
                : (earlier.length == 1
                                ? "The send before took "
                                : "The " + earlier.length + " sends before typically took ")
                        + Words.milliseconds(usual) + ".";
        String share = longest.time() > time * 0.9 ? "nearly all" : Words.milliseconds(longest.time());
        String message =
                "It was slow: %s of its %s went on %s.".formatted(share, Words.milliseconds(time), longest.name());
        String reported = subject.header("Server-Timing")
                .map(value -> "The server reports " + subject.quote(value) + ".")
                .orElse("");
        return Remark.one(
                "slow",
                Words.sentences(message, comparison, reported),
                time >= usual * SLOWER_FACTOR
                        ? "Send it again to see whether the delay was a one-off."
                        : longest.nextStep());
    }

    private static Phase longest(Subject subject) {
        Exchange.Timings timings = subject.response().timings();
        boolean isBulky = subject.response().size() > WORTH_COMPRESSING
                && !subject.response().binary();
        String smaller = !isBulky
                ? ""
                : "Ask for fewer items or fields"
                        + (subject.header("Content-Encoding").isEmpty()
                                ? ", or for compression, which was not used."
                                : ".");
        return Stream.of(
                        new Phase(timings.waitMs(), "waiting for the server to answer", smaller),
                        new Phase(timings.downloadMs(), "downloading the body", smaller),
                        new Phase(timings.dnsMs(), "looking up the host's name", "Check your DNS resolver or VPN."),
                        new Phase(timings.connectMs(), "connecting", "Check your network, proxy or VPN."),
                        new Phase(
                                timings.tlsMs(),
                                "the TLS handshake",
                                "Reuse connections in your client, so that it pays for that once."))
                .max(Comparator.comparingDouble(Phase::time))
                .orElseThrow();
    }
}
