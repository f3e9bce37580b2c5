package dev.dashbot.assistant.paste;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Words what a paste holds, and how it differs from the selected request, in Markdown. */
final class RequestSummary {
    private static final int MAX_URL_LENGTH = 200;

    private RequestSummary() {}

    static String describe(List<Request> requests, Masker masker) {
        if (requests.size() > 1) {
            return "These are " + requests.size() + " requests. Create them one by one, or all at once.";
        }
        Request request = requests.get(0);
        String body = request.body() instanceof Body.None ? "no body" : "a body (" + body(request.body()) + ")";
        return "This is %s, with %s and %s."
                .formatted(
                        Markdown.code(request.method() + " " + url(request, masker)),
                        Texts.count(request.headers().size(), "header"),
                        body);
    }

    static String compare(Request selected, Request pasted, Masker masker) {
        List<String> lines = new ArrayList<>();
        if (!selected.method().equals(pasted.method())) {
            lines.add(step("Method", Markdown.code(selected.method()), Markdown.code(pasted.method())));
        }
        if (!selected.url().equals(pasted.url())) {
            lines.add(step(
                    "URL",
                    selected.url().isEmpty() ? "none" : Markdown.code(url(selected, masker)),
                    Markdown.code(url(pasted, masker))));
        }
        addRows(lines, "Parameters", selected.params(), pasted.params(), name -> name);
        addRows(lines, "Headers", selected.headers(), pasted.headers(), name -> name.toLowerCase(Locale.ROOT));
        if (!selected.body().equals(pasted.body())) {
            lines.add(step("Body", body(selected.body()), body(pasted.body())));
        }
        if (!selected.auth().equals(pasted.auth())) {
            lines.add(step(
                    "Auth",
                    Markdown.text(Wording.auth(masker.mask(selected.auth()))),
                    Markdown.text(Wording.auth(masker.mask(pasted.auth())))));
        }
        return lines.isEmpty()
                ? "The selected request sends the same."
                : "Compared with the selected request:\n\n" + Markdown.list(lines);
    }

    private static void addRows(
            List<String> lines, String what, List<Row> before, List<Row> after, UnaryOperator<String> key) {
        Map<String, List<Row>> old = byName(before, key);
        Map<String, List<Row>> now = byName(after, key);
        addNames(lines, what + " added", now, name -> !old.containsKey(name));
        addNames(
                lines,
                what + " changed",
                now,
                name -> old.containsKey(name) && !values(old, name).equals(values(now, name)));
        addNames(lines, what + " removed", old, name -> !now.containsKey(name));
    }

    private static void addNames(
            List<String> lines, String label, Map<String, List<Row>> rows, Predicate<String> isListed) {
        String names = rows.entrySet().stream()
                .filter(entry -> isListed.test(entry.getKey()))
                .map(entry -> Markdown.code(entry.getValue().get(0).name()))
                .collect(joining(", "));
        if (!names.isEmpty()) {
            lines.add(label + ": " + names);
        }
    }

    private static Map<String, List<Row>> byName(List<Row> rows, UnaryOperator<String> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> key.apply(row.name()), LinkedHashMap::new, Collectors.toList()));
    }

    private static List<String> values(Map<String, List<Row>> rows, String name) {
        return rows.getOrDefault(name, List.of()).stream()
                .map(row -> Wording.value(row.value(), row.enabled()))
                .toList();
    }

    private static String body(Body body) {
        if (body instanceof Body.Multipart multipart) {
            return Wording.kind(body) + ", " + Texts.count(multipart.parts().size(), "part");
        } else if (body instanceof Body.None || body instanceof Body.File) {
            return Wording.kind(body);
        }
        String content = body instanceof Body.Form form ? Row.toForm(form.fields()) : Wording.content(body);
        return Wording.kind(body) + ", " + Texts.size(content.getBytes(UTF_8).length);
    }

    private static String url(Request request, Masker masker) {
        return Texts.shorten(masker.mask(request.url()), MAX_URL_LENGTH);
    }

    private static String step(String what, String before, String after) {
        return what + ": " + before + " → " + after;
    }
}
