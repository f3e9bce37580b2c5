package dev.dashbot.doc;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from a message which request or folder is to be documented. */
public final class Scopes {
    private static final int MAX_MESSAGE = 2000;
    private static final String GROUP = "(?:(?:sub)?folder|collection|directory)";
    private static final Pattern ANY_GROUP =
            pattern("\\b" + GROUP + "\\b|\\b(?:whole|entire) api\\b|\\b(?:requests|endpoints) (?:in|of|under)\\b");
    private static final Pattern EVERYTHING = pattern(
            "\\b(?:workspace|everything(?! about)|(?:all|every)(?: of)?(?: my| the| our)? (?:requests?|endpoints?|folders?|collections?|apis))\\b");
    private static final Pattern OWN_GROUP =
            pattern("\\b(?:this|that|the|its|my|our|current|whole|entire|parent|full|a) " + GROUP
                    + "(?! (?:named|called)| [\"'“`])");
    private static final Pattern TOP_GROUP = pattern("\\b(?:collection|api)\\b");
    private static final Pattern OWN_REQUEST =
            pattern("\\b(?:document|for|of) (?:this|the) (?:request|endpoint|call)\\b");

    private Scopes() {}

    /** {@code request} is the thread's, and null in the global thread. */
    public static Scope of(String message, @Nullable Request request, Supplier<List<String>> allFolders) {
        String text = Texts.shorten(message, MAX_MESSAGE);
        boolean saysGroup = ANY_GROUP.matcher(text).find();
        boolean saysAll = EVERYTHING.matcher(text).find();
        if (request != null
                && ((!saysGroup && !saysAll) || OWN_REQUEST.matcher(text).find())) {
            return new Scope.OneRequest();
        }
        List<String> folders = allFolders.get();
        List<String> lineage = request == null ? List.of() : Folder.lineage(request.folder());
        List<String> named = named(text, folders);
        if (!named.isEmpty()) {
            return named.stream()
                    .filter(path -> named.size() == 1 || isNear(path, lineage))
                    .min(Comparator.comparing(path -> !lineage.contains(path)))
                    .<Scope>map(Scope.WholeFolder::new)
                    .orElse(new Scope.Unclear(false, named));
        } else if (saysAll && !OWN_GROUP.matcher(text).find()) {
            return new Scope.WholeFolder("");
        }
        boolean meansOwn = !saysGroup
                || OWN_GROUP.matcher(text).find()
                || text.matches("(?is).*(?:whole|entire) api.*|\\W*\\w+ " + GROUP + "\\W*");
        if (meansOwn && !lineage.isEmpty()) {
            return new Scope.WholeFolder(lineage.get(TOP_GROUP.matcher(text).find() ? lineage.size() - 1 : 0));
        }
        List<String> tops = folders.stream().filter(path -> !path.contains("/")).toList();
        if (meansOwn && (folders.isEmpty() || (request == null && tops.size() == 1))) {
            return new Scope.WholeFolder(folders.isEmpty() ? "" : tops.get(0));
        }
        return new Scope.Unclear(!meansOwn, meansOwn ? tops : folders);
    }

    /** The folders of whose path the message names the longest ending. */
    private static List<String> named(String text, List<String> folders) {
        String words = words(text.replaceFirst("(?i)\\b(?:document(?:ation)?|docs?)\\b", ""));
        TreeMap<Integer, List<String>> byLength = new TreeMap<>();
        for (String path : folders) {
            Stream.iterate(path, ending -> !ending.isEmpty(), ending -> ending.replaceFirst("^[^/]*/?", ""))
                    .map(Scopes::words)
                    .filter(ending -> !ending.isBlank() && words.contains(ending))
                    .findFirst()
                    .ifPresent(ending -> {
                        // In "the Users folder of Shop", the name next to the word counts for more.
                        boolean isNext = words.contains(ending + "folder ") || words.contains(" folder" + ending);
                        byLength.computeIfAbsent(
                                        ending.length() + (isNext ? MAX_MESSAGE : 0), length -> new ArrayList<>())
                                .add(path);
                    });
        }
        if (byLength.isEmpty()) {
            return List.of();
        }
        List<String> best = byLength.lastEntry().getValue();
        List<String> placed = best.stream()
                .filter(path -> words.contains(words(path.split("/", -1)[0])))
                .toList();
        return placed.isEmpty() ? best : placed;
    }

    private static boolean isNear(String path, List<String> lineage) {
        return !lineage.isEmpty() && Folder.lineage(path).contains(lineage.get(lineage.size() - 1));
    }

    private static String words(String text) {
        return " "
                + text.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", " ")
                        .strip() + " ";
    }

    private static Pattern pattern(String source) {
        return Pattern.compile(source, Pattern.CASE_INSENSITIVE);
    }
}
