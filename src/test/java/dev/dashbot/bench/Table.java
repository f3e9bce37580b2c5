package dev.dashbot.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The results, each held against its goal. */
final class Table {
    private final List<String> rows = new ArrayList<>(
            List.of("| work | median | peak memory | ratio | goal |", "| --- | --- | --- | --- | --- |"));
    private boolean hasMiss;

    void add(Figure figure) {
        row(figure, "", "");
    }

    void add(Figure figure, String ratio, String goal, boolean isMet) {
        hasMiss |= !isMet;
        row(figure, ratio, goal + (isMet ? ": met" : ": MISSED"));
    }

    /** Dashbot's figure, which comes first, against the fastest of the others. */
    void addRace(List<Figure> figures, double speedUp, long maxMb) {
        Figure own = figures.get(0);
        List<Figure> peers = figures.subList(1, figures.size());
        if (peers.isEmpty()) {
            add(own);
            return;
        }
        double ratio = peers.stream().mapToDouble(Figure::medianMs).min().orElseThrow() / own.medianMs();
        add(
                own,
                times(ratio) + " as fast",
                times(speedUp) + (maxMb == 0 ? "" : ", in " + maxMb + " MB"),
                ratio >= speedUp && (maxMb == 0 || own.peakMb() <= maxMb));
        peers.forEach(this::add);
    }

    /** Ten times the work of {@code base}. */
    void addTenfold(Figure figure, Figure base) {
        double time = figure.medianMs() / base.medianMs();
        double memory = base.peakMb() == 0 ? 0 : (double) figure.peakMb() / base.peakMb();
        add(
                figure,
                times(time) + " the time" + (memory == 0 ? "" : ", " + times(memory) + " the memory"),
                "at most 10×",
                time <= 10 && memory <= 10);
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, "%.2f×", ratio);
    }

    boolean hasMiss() {
        return hasMiss;
    }

    @Override
    public String toString() {
        return String.join("\n", rows);
    }

    private void row(Figure figure, String ratio, String goal) {
        rows.add("| " + String.join(" | ", figure.name(), figure.time(), figure.memory(), ratio, goal) + " |");
    }
}
