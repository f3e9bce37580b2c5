package dev.dashbot.run;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Folders and their order, as the app's list shows them. */
public record Tree(Set<String> paths) {
    static Tree of(Archive archive) {
        Set<String> paths = new LinkedHashSet<>();
        Stream.concat(
                        archive.requests().stream().map(Request::folder),
                        archive.folders().stream().map(Folder::path))
                .distinct()
                .forEach(path -> paths.addAll(Folder.lineage(Folder.tidy(path))));
        return new Tree(paths);
    }

    /** In the given order, except that a folder's requests stand together, at the place of its first. */
    public static List<Request> ordered(List<Request> requests) {
        Map<String, Integer> firstOfFolder = new HashMap<>();
        List<int[]> places = new ArrayList<>();
        for (Request request : requests) {
            int index = places.size();
            List<String> lineage = Folder.lineage(Folder.tidy(request.folder()));
            int[] place = new int[lineage.size() + 1];
            for (int level = 0; level < lineage.size(); level++) {
                place[level] = firstOfFolder.computeIfAbsent(lineage.get(lineage.size() - 1 - level), path -> index);
            }
            place[lineage.size()] = index;
            places.add(place);
        }
        return IntStream.range(0, requests.size())
                .boxed()
                .sorted(Comparator.comparing(places::get, Arrays::compare))
                .map(requests::get)
                .toList();
    }

    public static boolean isWithin(Request request, String path) {
        return (Folder.tidy(request.folder()) + "/").startsWith(path + "/");
    }

    /** The path of the one folder that is meant, or a {@link Problem}. */
    public String find(String typed) {
        List<String> found = matching(typed);
        if (found.size() > 1) {
            throw Problem.conflict(
                    "ambiguous_name",
                    "%d folders are named \"%s\". Give the path of one: %s."
                            .formatted(found.size(), typed, Texts.some(found)));
        } else if (found.isEmpty()) {
            throw Problem.invalid("unknown_folder", "There is no folder \"%s\".%s".formatted(typed, guess(typed)));
        }
        return found.get(0);
    }

    /** By the whole path, else by its end. Letter case only breaks a tie. */
    List<String> matching(String typed) {
        String wanted = Folder.tidy(typed);
        String ending = "/" + wanted.toLowerCase(Locale.ROOT);
        List<Predicate<String>> rules = List.of(
                wanted::equals,
                path -> path.endsWith("/" + wanted),
                wanted::equalsIgnoreCase,
                path -> path.toLowerCase(Locale.ROOT).endsWith(ending));
        return rules.stream()
                .map(rule -> paths.stream().filter(rule).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    String guess(String typed) {
        Stream<String> names = paths.stream().map(path -> path.substring(path.lastIndexOf('/') + 1));
        String guess =
                Spelling.didYouMean(typed, Stream.concat(names, paths.stream()).toList());
        return guess.isEmpty() && !paths.isEmpty()
                ? " The folders are " + Texts.some(paths.stream().sorted().toList()) + "."
                : guess;
    }
}
