package dev.dashbot.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Runs contestants in turns, so that a slow spell of the machine meets them all. */
final class Race {
    private Race() {}

    /** A first round, which is not timed, fills the disk's cache and measures memory, which takes time itself. */
    static List<Figure> run(int rounds, List<Contestant> contestants) throws Exception {
        List<Long> peaks = new ArrayList<>();
        List<List<Double>> times = new ArrayList<>();
        for (Contestant contestant : contestants) {
            try (MemoryWatch memory = new MemoryWatch()) {
                contestant.run(memory::follow);
                peaks.add(memory.peakMb());
            }
            times.add(new ArrayList<>());
        }
        for (int round = 1; round <= rounds; round++) {
            for (int index = 0; index < contestants.size(); index++) {
                double timeMs = contestants.get(index).run(process -> {});
                times.get(index).add(timeMs);
                System.err.printf(
                        Locale.ROOT,
                        "%7.0f ms  %s%n",
                        timeMs,
                        contestants.get(index).name());
            }
        }
        return IntStream.range(0, contestants.size())
                .mapToObj(index ->
                        new Figure(contestants.get(index).name(), Figure.median(times.get(index)), peaks.get(index)))
                .toList();
    }
}
