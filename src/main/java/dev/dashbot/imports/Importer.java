package dev.dashbot.imports;

import dev.dashbot.base.Problem;

/** One format. It runs nothing, and reads nothing but its source and that source's neighbours. */
public interface Importer {
    /** Whether the source is meant as this format, broken or not. False for a question that only mentions the format. */
    boolean recognises(Source source);

    /**
     * Reads at least one request or environment.
     *
     * @throws Problem with the cause, a remedy and, for a parse error, "line N, column M"
     */
    Imported read(Source source);
}
