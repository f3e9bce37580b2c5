package dev.dashbot.cases;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Edits a request's query, whether a parameter stands in the URL or in a row. */
final class Query {
    private Query() {}

    /** The parameters that are sent, decoded. */
    static List<Row> of(Request request) {
        Stream<Row> inUrl = pairs(request)
                .map(pair -> Row.of(name(pair), pair.contains("=") ? Percent.decodeForm(pair.split("=", 2)[1]) : ""));
        return Stream.concat(inUrl, request.params().stream().filter(Row::enabled))
                .toList();
    }

    /** Adds the parameter if it is not there. */
    static Request with(Request request, String name, String value) {
        if (of(request).stream().noneMatch(row -> row.name().equals(name))) {
            return request.toBuilder()
                    .params(Stream.concat(removed(request.params(), name).stream(), Stream.of(Row.of(name, value)))
                            .toList())
                    .build();
        }
        Stream<String> pairs = pairs(request)
                .map(pair -> name(pair).equals(name) ? pair.split("=", 2)[0] + "=" + Percent.encode(value) : pair);
        return rebuilt(request, pairs, replaced(request.params(), name, value));
    }

    static Request without(Request request, String name) {
        return rebuilt(
                request, pairs(request).filter(pair -> !name(pair).equals(name)), removed(request.params(), name));
    }

    static List<Row> replaced(List<Row> rows, String name, String value) {
        return rows.stream()
                .map(row -> row.name().equals(name) ? row.withValue(value) : row)
                .toList();
    }

    static List<Row> removed(List<Row> rows, String name) {
        return rows.stream().filter(row -> !row.name().equals(name)).toList();
    }

    private static Request rebuilt(Request request, Stream<String> pairs, List<Row> rows) {
        return Address.of(request.url())
                .withQuery(pairs.collect(joining("&")))
                .in(request.toBuilder().params(rows).build());
    }

    private static Stream<String> pairs(Request request) {
        return Arrays.stream(Address.of(request.url()).query().split("&", -1)).filter(pair -> !pair.isEmpty());
    }

    private static String name(String pair) {
        return Percent.decodeForm(pair.split("=", 2)[0]);
    }
}
