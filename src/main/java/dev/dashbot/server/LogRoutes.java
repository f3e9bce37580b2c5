package dev.dashbot.server;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.log.StoredLog;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.workspace.LogEntry;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reading and clearing the log. */
record LogRoutes(StoredLog log) {
    private static final List<String> FILTERS = List.of("level", "source", "requestId", "q");
    private static final int MAX_SEARCH_LENGTH = 1000;

    record Cleared(int deleted) {}

    void register(Api api) {
        api.get("/logs", this::list);
        api.delete("/logs", this::clear);
    }

    private Page<LogEntry> list(Input input) {
        boolean isNewestFirst = input.choice("order", "oldest", "newest").equals("newest");
        return log.list(filter(input), isNewestFirst ? LogTable.Order.NEWEST : LogTable.Order.OLDEST, input.range());
    }

    /** A misspelt filter would otherwise delete everything. */
    private Cleared clear(Input input) {
        for (String name : input.context().queryParamMap().keySet()) {
            if (!FILTERS.contains(name)) {
                throw invalid("Nothing was deleted, because \"%s\" is no filter. The filters are %s."
                        .formatted(Texts.shorten(name, 40), String.join(", ", FILTERS)));
            }
        }
        return new Cleared(log.clear(filter(input)));
    }

    private static LogFilter filter(Input input) {
        String text = input.query("q").orElse("");
        if (text.length() > MAX_SEARCH_LENGTH) {
            throw invalid("\"q\" may have %d characters. Search for a part of it.".formatted(MAX_SEARCH_LENGTH));
        }
        return new LogFilter(
                choices(input, "level", List.of(LogEntry.Level.values())),
                choices(input, "source", List.of(LogEntry.Source.values())),
                input.query("requestId").orElse(""),
                text);
    }

    /** The parameter may be repeated, or list its values with commas. */
    private static <T extends Enum<T>> Set<T> choices(Input input, String name, List<T> known) {
        return input.context().queryParams(name).stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .filter(word -> !word.isBlank())
                .map(word -> choice(name, word.strip(), known))
                .collect(toSet());
    }

    private static <T extends Enum<T>> T choice(String name, String word, List<T> known) {
        String names = known.stream().map(Enum::name).collect(joining(", ")).toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(value -> value.name().equalsIgnoreCase(word))
                .findAny()
                .orElseThrow(() -> invalid("\"%s\" is no %s. Name one or more of these, with commas: %s."
                        .formatted(Texts.shorten(word, 40), name, names)));
    }

    private static Problem invalid(String detail) {
        return Problem.invalid("invalid_parameter", detail);
    }
}
