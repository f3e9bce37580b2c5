package dev.dashbot.bench;

import java.util.List;
import java.util.Locale;

/** The median time of some runs, and the peak memory of one; 0 where the system doesn't tell. */
record Figure(String name, double medianMs, long peakMb) {
    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    String time() {
        return medianMs < 100
                ? String.format(Locale.ROOT, "%.1f ms", medianMs)
                : String.format(Locale.ROOT, "%.2f s", medianMs / 1000);
    }

    String memory() {
        return peakMb == 0 ? "" : peakMb + " MB";
    }
}
