package dev.dashbot.imports;

import dev.dashbot.base.Problem;
import java.util.Optional;

/** The files beside a source, which its references may name. */
public interface Neighbours {
    /** For a paste or an upload, which has nothing beside it. */
    Neighbours NONE = path -> {
        throw Problem.invalid(
                "unreachable_reference",
                "a pasted or uploaded document can't refer to other files; import it by its URL, or with \"dashbot import FILE\"");
    };

    /**
     * Reads a file.
     *
     * @param reference a URI reference without a fragment: relative to the source's own folder, or absolute
     * @throws Problem if the file is not in that folder or below it, or can't be read; its message is a clause
     */
    byte[] read(String reference);

    /**
     * Reads a file that a command names by its path. Empty unless the source is from this machine's disk.
     *
     * @throws Problem as {@link #read} does
     */
    default Optional<byte[]> readLocal(String path) {
        return Optional.empty();
    }
}
