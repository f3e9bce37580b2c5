package dev.dashbot.shape;

import java.util.function.Consumer;

/** Splits a body into chunks without copying it. A broken or cut body is read as far as it goes. */
public interface Syntax {
    String text();

    Chunk root();

    /** In the order of the text. */
    void forEachChild(Chunk parent, Consumer<Chunk> action);

    /** What stands between two children of the chunk. */
    String separator(Chunk parent);

    /** What has to be said before a chunk, since its own text doesn't show it. */
    default String label(Chunk chunk) {
        return "";
    }
}
