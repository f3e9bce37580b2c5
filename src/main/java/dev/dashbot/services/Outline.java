package dev.dashbot.services;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The workspace's requests as the app's tree shows them: by creation, a folder standing where its first request would. */
public record Outline(Services services) {
    /** A request in short, with credentials masked. */
    public record Entry(String id, String name, String folder, String method, String url) {}

    /** The requests in the folder and below it; all for an empty path. An unknown folder is a {@link Problem}. */
    public List<Entry> of(String typedFolder) {
        List<Request> all =
                inTreeOrder(services.store().read(tables -> tables.requests().all()));
        String folder = tidy(typedFolder).isEmpty() ? "" : folder(tidy(typedFolder), all);
        Masker masker = new WorkspaceMaskers(services.store(), services.models()).get();
        return all.stream()
                .filter(request -> folder.isEmpty() || (tidy(request.folder()) + "/").startsWith(folder + "/"))
                .map(request -> new Entry(
                        request.id(),
                        masker.mask(request.name()),
                        masker.mask(tidy(request.folder())),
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
                .flatMap(path -> Folder.lineage(tidy(path)).stream())
                .distinct()
                .toList();
    }

    private String folder(String typed, List<Request> requests) {
        List<String> paths = folders(requests);
        if (paths.contains(typed)) {
            return typed;
        }
        List<String> alike = paths.stream().filter(typed::equalsIgnoreCase).toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String guess = Spelling.didYouMean(typed, paths);
        throw new Problem(
                Problem.Kind.NOT_FOUND,
                "not_found",
                "There is no folder \"%s\".%s"
                        .formatted(typed, guess.isEmpty() ? " Name none to see every request." : guess));
    }

    private static List<Request> inTreeOrder(List<Request> requests) {
        record Placed(Request request, List<Integer> place) {}
        Map<String, Integer> firstOfFolder = new HashMap<>();
        List<Placed> placed = new ArrayList<>();
        for (Request request : requests) {
            List<Integer> place = new ArrayList<>(List.of(placed.size()));
            for (String folder : Folder.lineage(tidy(request.folder()))) {
                place.add(0, firstOfFolder.computeIfAbsent(folder, unused -> placed.size()));
            }
            placed.add(new Placed(request, place));
        }
        return placed.stream()
                .sorted(Comparator.comparing(each -> each.place().toArray(Integer[]::new), Arrays::compare))
                .map(Placed::request)
                .toList();
    }

    private static String tidy(String path) {
        return Arrays.stream(path.split("/", -1))
                .filter(name -> !name.isBlank())
                .collect(joining("/"));
    }
}
