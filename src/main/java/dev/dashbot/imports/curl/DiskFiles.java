package dev.dashbot.imports.curl;

import dev.dashbot.base.Problem;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.curl.shell.RawBytes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files on the disk that one import's commands name. Each is read once. */
final class DiskFiles {
    private final Map<String, Optional<String>> contents = new HashMap<>();
    private final Map<String, String> refusals = new HashMap<>();
    private final Neighbours neighbours;

    DiskFiles(Neighbours neighbours) {
        this.neighbours = neighbours;
    }

    /** With bytes that are not UTF-8 as {@link RawBytes}. Empty for an empty path. */
    Optional<String> content(String path) {
        return path.isEmpty() ? Optional.empty() : contents.computeIfAbsent(path, this::read);
    }

    /** Why {@link #content} could not read it, as a clause. */
    Optional<String> refusal(String path) {
        return Optional.ofNullable(refusals.get(path));
    }

    private Optional<String> read(String path) {
        try {
            return neighbours.readLocal(path).map(RawBytes::fromBytes);
        } catch (Problem refused) {
            refusals.put(path, refused.detail());
            return Optional.empty();
        }
    }
}
