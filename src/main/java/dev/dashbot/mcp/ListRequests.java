package dev.dashbot.mcp;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

record ListRequests(Store store, Desk desk, Drafts drafts) implements Tool {
    static final int DEFAULT_LIMIT = 50;
    private static final int MAX_TEXT_LENGTH = 200;

    /** A request in a list, masked. */
    record Entry(String id, String name, String folder, String method, String url) {
        static Entry of(Request request, Masker masker) {
            UnaryOperator<String> show = text -> Texts.shorten(masker.mask(text), MAX_TEXT_LENGTH);
            return new Entry(
                    request.id(),
                    show.apply(request.name()),
                    show.apply(request.folder()),
                    show.apply(request.method()),
                    show.apply(request.url()));
        }

        boolean isIn(String path) {
            return path.isEmpty() || Folder.lineage(folder).stream().anyMatch(path::equalsIgnoreCase);
        }

        boolean hasWords(String search) {
            String text = String.join(" ", name, folder, method, url).toLowerCase(Locale.ROOT);
            return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
        }
    }

    record Listing(int total, @Nullable Integer nextOffset, List<Entry> requests) {}

    @Override
    public Definition definition() {
        return new Definition(
                "list_requests",
                "List requests",
                "Lists the user's saved HTTP requests, each with its id, name, folder, method and URL. Start here.",
                Definition.Effect.READS,
                List.of(
                        Parameter.text("folder", "Only this folder and those below it, such as Shop/Users."),
                        Parameter.text(
                                "search",
                                "Words that all occur in the name, folder, method or URL, in any letter case."),
                        Parameter.flag("drafts", "Lists the drafts from import_requests instead."),
                        Parameter.number("limit", "How many to give; 50 by default.", 1, 100),
                        Parameter.offset("The nextOffset of the page before.")));
    }

    @Override
    public Result call(Call call) {
        Masker masker = desk.global().masker();
        List<Request> requests = call.flag("drafts", false)
                ? drafts.all()
                : store.read(tables -> tables.requests().all());
        // Only masked text is searched, or the matches would spell a credential letter by letter.
        List<Entry> all =
                requests.stream().map(request -> Entry.of(request, masker)).toList();
        String folder = call.text("folder").replaceAll("^/+|/+$", "");
        if (!folder.isEmpty() && all.stream().noneMatch(entry -> entry.isIn(folder))) {
            List<String> folders = all.stream()
                    .flatMap(entry -> Folder.lineage(entry.folder()).stream())
                    .distinct()
                    .toList();
            throw Problem.invalid(
                    "not_found",
                    "No request is in a folder \"%s\".%s Leave \"folder\" out to list all."
                            .formatted(folder, Spelling.didYouMean(folder, folders)));
        }
        List<Entry> found = all.stream()
                .filter(entry -> entry.isIn(folder) && entry.hasWords(call.text("search")))
                .toList();
        int start = Math.min(found.size(), call.number("offset", 0));
        int end = Math.min(found.size(), start + call.number("limit", DEFAULT_LIMIT));
        return Result.ofMasked(
                Json.tree(new Listing(found.size(), end < found.size() ? end : null, found.subList(start, end))));
    }
}
