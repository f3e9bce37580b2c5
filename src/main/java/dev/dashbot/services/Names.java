package dev.dashbot.services;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.function.Function;

/** Finds what a person or an agent names. A name that fits nothing or several things is a {@link Problem}. */
public record Names(Tables tables) {
    /** How much of its id is enough to name a request. */
    public static final int SHORT_ID_LENGTH = 8;

    /** How many of the things that share a name are listed. */
    private static final int MAX_LISTED = 5;

    /** By id or its start, by name, or by its path or the end of that ("Users/Create"). Letter case only breaks a tie. */
    public Request request(String typed) {
        return tables.requests().find(typed).orElseGet(() -> {
            List<Request> all = tables.requests().all();
            boolean isWhole = all.stream()
                    .flatMap(request -> namesOf(request, typed).stream())
                    .anyMatch(typed::equalsIgnoreCase);
            return one(
                    "request",
                    typed,
                    all,
                    request ->
                            !isWhole && path(request).endsWith("/" + typed) ? List.of(typed) : namesOf(request, typed),
                    Names::described);
        });
    }

    public Environment environment(String typed) {
        return tables.environments()
                .find(typed)
                .orElseGet(() -> one(
                        "environment",
                        typed,
                        tables.environments().all(),
                        environment -> List.of(environment.name()),
                        Environment::id));
    }

    /** The request's name after its folder. */
    public static String path(Request request) {
        return request.folder().isEmpty() ? request.name() : request.folder() + "/" + request.name();
    }

    private static List<String> namesOf(Request request, String typed) {
        boolean startsId = typed.length() >= SHORT_ID_LENGTH && request.id().startsWith(typed);
        return startsId ? List.of(typed) : List.of(request.name(), path(request));
    }

    private static String described(Request request) {
        return "%s (%s)".formatted(request.id(), path(request));
    }

    private static <T> T one(
            String what, String typed, List<T> all, Function<T, List<String>> names, Function<T, String> described) {
        List<T> found =
                all.stream().filter(each -> names.apply(each).contains(typed)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(each -> names.apply(each).stream().anyMatch(typed::equalsIgnoreCase))
                    .toList();
        }
        if (found.size() > 1) {
            String ids = found.stream().limit(MAX_LISTED).map(described).collect(joining(", "));
            throw Problem.conflict(
                    "ambiguous_name",
                    "%d %ss are named \"%s\". Give the id of one: %s%s."
                            .formatted(found.size(), what, typed, ids, found.size() > MAX_LISTED ? ", …" : ""));
        } else if (found.isEmpty()) {
            String guess = Spelling.didYouMean(
                    typed, all.stream().map(names).flatMap(List::stream).toList());
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "not_found",
                    "There is no %s \"%s\".%s"
                            .formatted(what, typed, guess.isEmpty() ? " Give the id or the name of one." : guess));
        }
        return found.get(0);
    }
}
