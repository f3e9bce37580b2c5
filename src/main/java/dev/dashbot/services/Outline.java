package dev.dashbot.services;

import dev.dashbot.base.Problem;
import dev.dashbot.run.Tree;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** The workspace's requests as the app's tree shows them: by creation, a folder standing where its first request would. */
public record Outline(Services services) {
    /** A request in short, with credentials masked. */
    public record Entry(String id, String name, String folder, String method, String url) {}

    /** The requests in the folder and below it; all for an empty path. An unknown folder is a {@link Problem}. */
    public List<Entry> of(String typedFolder) {
        List<Request> all =
                Tree.ordered(services.store().read(tables -> tables.requests().all()));
        String folder =
                Folder.tidy(typedFolder).isEmpty() ? "" : new Tree(new LinkedHashSet<>(folders(all))).find(typedFolder);
        Masker masker = new WorkspaceMaskers(services.store(), services.models()).get();
        return all.stream()
                .filter(request -> folder.isEmpty() || Tree.isWithin(request, folder))
                .map(request -> new Entry(
                        request.id(),
                        masker.mask(request.name()),
                        masker.mask(Folder.tidy(request.folder())),
                        request.method(),
                        masker.mask(request.url())))
                .toList();
    }

    /** The path of every folder. */
    public List<String> folders() {
        return folders(services.store().read(tables -> tables.requests().all()));
    }

    private List<String> folders(List<Request> requests) {
        List<Folder> kept = services.store().read(tables -> tables.folders().all());
        return Stream.concat(
                        requests.stream().map(Request::folder), kept.stream().map(Folder::path))
                .distinct()
                .flatMap(path -> Folder.lineage(Folder.tidy(path)).stream())
                .distinct()
                .toList();
    }
}
