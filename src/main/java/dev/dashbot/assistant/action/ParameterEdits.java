package dev.dashbot.assistant.action;

import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code set_param} and {@code delete_param}. A parameter is edited where it stands: in a row, the URL or the path. */
final class ParameterEdits {
    private static final Pattern URL = Pattern.compile("([^?#]*)\\?([^#]*)(.*)", Pattern.DOTALL);
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{[^{}]++}}");

    private ParameterEdits() {}

    static Draft set(Proposal proposal, Draft draft) {
        Request request = draft.request();
        String name = proposal.field();
        String value = proposal.text();
        Predicate<Row> named = row -> row.name().equals(name);
        List<Predicate<Row>> tests = List.of(named.and(Row::enabled), named);
        List<String> pairs = new ArrayList<>(pairs(request.url()));
        int inUrl = IntStream.range(0, pairs.size())
                .filter(index -> isNamed(pairs.get(index), name))
                .findFirst()
                .orElse(-1);
        if (request.params().stream().noneMatch(tests.get(0))) {
            if (inUrl >= 0) {
                String[] pair = pairs.get(inUrl).split("=", 2);
                if (pair.length == 1 || !Percent.decodeForm(pair[1]).equals(value)) {
                    pairs.set(inUrl, pair[0] + "=" + Percent.encodeAround(VARIABLE, value));
                }
                return draft.with(request.toBuilder().url(withPairs(request.url(), pairs)));
            } else if (request.pathParams().stream().anyMatch(named)) {
                return draft.with(request.toBuilder().pathParams(Rows.set(request.pathParams(), name, value, tests)));
            }
        }
        return draft.with(request.toBuilder().params(Rows.set(request.params(), name, value, tests)));
    }

    static Draft delete(Proposal proposal, Draft draft) {
        Request request = draft.request();
        List<String> kept = pairs(request.url()).stream()
                .filter(pair -> !isNamed(pair, proposal.field()))
                .toList();
        return draft.with(request.toBuilder()
                .url(withPairs(request.url(), kept))
                .params(Rows.without(request.params(), row -> row.name().equals(proposal.field()))));
    }

    /** The pairs of that name in the URL's own query, as typed. */
    static List<String> inUrl(String url, String name) {
        return pairs(url).stream().filter(pair -> isNamed(pair, name)).toList();
    }

    private static List<String> pairs(String url) {
        Matcher parts = URL.matcher(url);
        return parts.matches() ? List.of(parts.group(2).split("&", -1)) : List.of();
    }

    private static String withPairs(String url, List<String> pairs) {
        Matcher parts = URL.matcher(url);
        return parts.matches()
                ? parts.group(1) + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs)) + parts.group(3)
                : url;
    }

    private static boolean isNamed(String pair, String name) {
        return Percent.decodeForm(pair.split("=", 2)[0]).equals(name);
    }
}
