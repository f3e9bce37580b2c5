package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Ids;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The settings of a folder, for the requests in and below it. Its path has a slash between levels, and gives its id. */
public record Folder(String id, long revision, String path, Auth auth) implements Revisioned<Folder> {
    public Folder {
        auth = requireNonNullElse(auth, Auth.inherit());
    }

    public static Folder of(String path, Auth auth) {
        return new Folder(Ids.of(path), 0, path, auth);
    }

    /** The path and those above it, nearest first. */
    public static List<String> lineage(String path) {
        return Stream.iterate(
                        path,
                        level -> !level.isEmpty(),
                        level -> level.substring(0, Math.max(0, level.lastIndexOf('/'))))
                .toList();
    }

    @Override
    public Folder withIdentity(String id, long revision) {
        return new Folder(id, revision, path, auth);
    }

    /** The path without blank levels, which the tree doesn't show. */
    public static String tidy(String path) {
        return Arrays.stream(path.split("/", -1))
                .filter(name -> !name.isBlank())
                .collect(joining("/"));
    }
}
