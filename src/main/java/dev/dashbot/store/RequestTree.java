package dev.dashbot.store;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rearranges requests and folders within one change. A folder exists while a request is in it or it has settings. */
public record RequestTree(Tables tables) {
    /** {@code path} is where the folder now is, or was. */
    public record FolderOutcome(String changeId, List<String> requestIds, String path) {}

    /** Renames or moves a request; null leaves that as it is. A folder that this empties stays. */
    public Outcome place(String id, @Nullable String name, @Nullable String folder) {
        Request old = tables.requests().get(id);
        tables.requests()
                .update(old.toBuilder()
                        .name(name == null ? old.name() : name)
                        .folder(folder == null ? old.folder() : Folder.tidy(folder))
                        .build());
        if (folder != null) {
            keep(old.folder());
        }
        return new Outcome(tables.changeId(), List.of(id));
    }

    public Outcome duplicateRequest(String id) {
        Request original = tables.requests().get(id);
        Set<String> taken =
                tables.requests().holding("\"folder\":" + Json.write(original.folder()), Integer.MAX_VALUE).stream()
                        .map(Request::name)
                        .collect(toSet());
        String name = original.name().isEmpty() ? "" : nameOfCopy(original.name(), taken::contains);
        Request copy = tables.requests().create(original.toBuilder().name(name).build());
        return new Outcome(tables.changeId(), List.of(copy.id()));
    }

    public FolderOutcome createFolder(String given) {
        String path = checked(given, "path");
        contents().checkFree(path);
        tables.folders().put(Folder.of(path, Auth.inherit()));
        return new FolderOutcome(tables.changeId(), List.of(), path);
    }

    /** Gives a folder another path. It never merges two, since their requests would swap credentials unseen. */
    public FolderOutcome moveFolder(String given, String destination) {
        String from = checked(given, "path");
        String to = checked(destination, "to");
        Contents all = contents();
        Contents moved = all.existing(from);
        if (isWithin(to, from)) {
            throw Problem.invalid("invalid_field", "A folder can't move into itself. Choose a place outside it.");
        }
        all.checkFree(to);
        for (Request request : moved.requests()) {
            tables.requests().update(relocated(request, from, to));
        }
        for (Folder folder : moved.folders()) {
            tables.folders().delete(folder.id());
            tables.folders().put(relocated(folder, from, to));
        }
        keep(from.substring(0, Math.max(0, from.lastIndexOf('/'))));
        return new FolderOutcome(tables.changeId(), idsOf(moved.requests()), to);
    }

    public FolderOutcome duplicateFolder(String given) {
        String from = checked(given, "path");
        Contents all = contents();
        Contents originals = all.existing(from);
        String to = nameOfCopy(from, path -> !all.within(path).isEmpty());
        originals.folders().forEach(folder -> tables.folders().put(relocated(folder, from, to)));
        List<Request> copies = originals.requests().stream()
                .map(request -> tables.requests().create(relocated(request, from, to)))
                .toList();
        return new FolderOutcome(tables.changeId(), idsOf(copies), to);
    }

    public FolderOutcome deleteFolder(String given) {
        String path = checked(given, "path");
        Contents doomed = contents().existing(path);
        doomed.requests().forEach(request -> tables.requests().delete(request.id()));
        doomed.folders().forEach(folder -> tables.folders().delete(folder.id()));
        return new FolderOutcome(tables.changeId(), idsOf(doomed.requests()), path);
    }

    private record Contents(List<Request> requests, List<Folder> folders) {
        Contents within(String path) {
            return new Contents(
                    requests.stream()
                            .filter(request -> isWithin(request.folder(), path))
                            .toList(),
                    folders.stream()
                            .filter(folder -> isWithin(folder.path(), path))
                            .toList());
        }

        Contents existing(String path) {
            Contents found = within(path);
            if (found.isEmpty()) {
                throw Problem.notFound("folder", path);
            }
            return found;
        }

        void checkFree(String path) {
            if (!within(path).isEmpty()) {
                throw Problem.conflict(
                        "folder_exists",
                        "There is a folder \"%s\" already. Choose another name or place."
                                .formatted(Texts.shorten(path, 100)));
            }
        }

        boolean isEmpty() {
            return requests.isEmpty() && folders.isEmpty();
        }
    }

    private Contents contents() {
        return new Contents(tables.requests().all(), tables.folders().all());
    }

    private void keep(String path) {
        Folder folder = Folder.of(path, Auth.inherit());
        if (!Folder.tidy(path).isEmpty()
                && tables.folders().find(folder.id()).isEmpty()
                && !tables.isFolderInUse(path)) {
            tables.folders().put(folder);
        }
    }

    private static Request relocated(Request request, String from, String to) {
        return request.toBuilder()
                .folder(to + Folder.tidy(request.folder()).substring(from.length()))
                .build();
    }

    private static Folder relocated(Folder folder, String from, String to) {
        return Folder.of(to + Folder.tidy(folder.path()).substring(from.length()), folder.auth());
    }

    private static String nameOfCopy(String original, Predicate<String> isTaken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> original + (number == 1 ? " copy" : " copy " + number))
                .filter(isTaken.negate())
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWithin(String inner, String outer) {
        return (Folder.tidy(inner) + "/").startsWith(outer + "/");
    }

    private static String checked(String path, String field) {
        if (Folder.tidy(path).isEmpty()) {
            throw Problem.invalid(
                    "invalid_field", "\"%s\" names no folder. Give a path such as Shop/Users.".formatted(field));
        }
        return Folder.tidy(path);
    }

    private static List<String> idsOf(List<Request> requests) {
        return requests.stream().map(Request::id).toList();
    }
}
