package dev.dashbot.bench;

/** One kind of work that the benchmark measures. */
interface Work {
    /** The word that picks it on the command line. */
    String name();

    void measure(Rig rig, Table table) throws Exception;
}
