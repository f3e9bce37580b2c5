package dev.dashbot.imports;

/** One format. Reads no file, runs nothing and makes no network call. */
public interface Importer {
    /** Whether the text is meant as this format, broken or not. False for a question that only mentions the format. */
    boolean recognises(String text);

    /**
     * Reads at least one request.
     *
     * @throws dev.dashbot.base.Problem with "line N, column M", the cause and a remedy
     */
    Imported read(String text);
}
