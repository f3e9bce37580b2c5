package dev.dashbot.script.worker;

/** The worker's memory. What is in use counts garbage too. */
final class Heap {
    private Heap() {}

    /** A heap that is nearly full makes the collector take all the time. */
    static boolean isFull() {
        return usedShare() > 0.8;
    }

    /** Collects what a big script has left, so that it isn't held against the next one. */
    static void tidy() {
        if (usedShare() > 0.4) {
            System.gc();
        }
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
