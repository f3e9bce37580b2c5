package dev.dashbot.imports;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moves the auth that most of an import's requests have up to its top folder, so that it is set once. It never makes a
 * request inherit from a folder that holds another API's requests.
 */
final class FolderAuth {
    /** Requests with one of these inherit instead. */
    private final Set<Auth> inherited = new HashSet<>();

    private final String top;
    private @Nullable Folder created;
    private boolean isShared;

    /**
     * Decides from the requests as placed.
     *
     * @param earlier the requests of the same spec that are in the workspace already, each with its baseline's auth
     */
    FolderAuth(Tables tables, List<Request> requests, Map<Request, Auth> earlier) {
        Set<String> tops = requests.stream().map(FolderAuth::topOf).collect(toSet());
        top = tops.size() == 1 ? tops.iterator().next() : "";
        if (top.isEmpty()) {
            return;
        }
        earlier.forEach((request, described) -> {
            if (request.auth() instanceof Auth.Inherit && topOf(request).equals(top)) {
                inherited.add(described);
            }
        });
        isShared = tables.isFolderInUse(top);
        if (inherited.isEmpty() && !isShared) {
            Auth common = requests.stream()
                    .filter(request -> !(request.auth() instanceof Auth.None))
                    .collect(Collectors.groupingBy(Request::auth, LinkedHashMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(Auth.none());
            Folder folder = Folder.of(top, common);
            if (tables.folders()
                    .find(folder.id())
                    .filter(saved -> !saved.auth().equals(common))
                    .isEmpty()) {
                inherited.add(common);
                created = folder;
            }
        }
    }

    /** A new request as it is to be saved. */
    Request inherit(Request request) {
        return inherited.contains(request.auth())
                ? request.toBuilder().auth(Auth.inherit()).build()
                : request;
    }

    /** The top folder, if requests are in it already. */
    Optional<String> shared() {
        return isShared ? Optional.of(top) : Optional.empty();
    }

    /** The folder to save, if it is new. */
    Optional<Folder> created() {
        return Optional.ofNullable(created);
    }

    private static String topOf(Request request) {
        return request.folder().split("/", 2)[0];
    }
}
