package dev.dashbot.diagnose.field;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Forms;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parameters, form fields or headers. Each value is a text. */
record RowInputs(Parameter.Location in, List<Row> rows, Function<List<Row>, Setup> writer) implements Inputs {
    static List<RowInputs> of(Setup setup) {
        Request request = setup.request();
        List<RowInputs> all = new ArrayList<>();
        if (Forms.isForm(request.body())) {
            all.add(new RowInputs(
                    Parameter.Location.BODY,
                    Forms.fields(request.body()),
                    rows -> setup.withBody(Forms.withFields(request.body(), rows))));
        } else if (setup.mediaType().equals(MediaTypes.FORM)) {
            all.add(encoded(Parameter.Location.BODY, setup.bodyText(), text -> setup.withBody(new Body.Text(text))));
        }
        all.add(new RowInputs(
                Parameter.Location.QUERY, request.params(), rows -> setup.with(builder -> builder.params(rows))));
        String[] url = request.url().split("\\?", 2);
        if (url.length > 1) {
            all.add(encoded(
                    Parameter.Location.QUERY,
                    url[1],
                    query -> Slots.URL.with(setup, url[0] + (query.isEmpty() ? "" : "?" + query))));
        }
        all.add(new RowInputs(
                Parameter.Location.PATH,
                request.pathParams(),
                rows -> setup.with(builder -> builder.pathParams(rows))));
        all.add(new RowInputs(
                Parameter.Location.HEADER, request.headers(), rows -> setup.with(builder -> builder.headers(rows))));
        return all;
    }

    /** Pairs that don't change keep the user's spelling. */
    private static RowInputs encoded(Parameter.Location in, String text, Function<String, Setup> writer) {
        Map<Row, String> typed = new HashMap<>();
        Stream.of(text.split("&", -1)).forEach(pair -> Forms.decode(pair).forEach(row -> typed.put(row, pair)));
        return new RowInputs(
                in,
                Forms.decode(text),
                rows -> writer.apply(rows.stream()
                        .map(row -> typed.getOrDefault(row, Forms.encode(List.of(row))))
                        .collect(joining("&"))));
    }

    @Override
    public List<List<String>> paths() {
        return rows.stream()
                .filter(Row::enabled)
                .map(row -> List.of(row.name()))
                .toList();
    }

    @Override
    public String value(List<String> path) {
        return Json.write(rows.get(index(path)).value());
    }

    @Override
    public Setup withValue(List<String> path, String json) {
        return changed(all -> all.set(index(path), Row.of(path.get(0), JsonText.unquoted(json))));
    }

    @Override
    public Setup withName(List<String> path, String name) {
        return changed(all ->
                all.set(index(path), Row.of(name, rows.get(index(path)).value())));
    }

    @Override
    public Setup without(List<String> path) {
        return changed(all -> all.remove(index(path)));
    }

    @Override
    public Optional<Setup> with(List<String> path, String json) {
        return path.size() == 1
                ? Optional.of(changed(all -> all.add(Row.of(path.get(0), JsonText.unquoted(json)))))
                : Optional.empty();
    }

    @Override
    public Optional<Setup> enabling(String name) {
        return rows.stream()
                .filter(row -> !row.enabled()
                        && row.name().equalsIgnoreCase(name)
                        && !row.value().isEmpty())
                .findFirst()
                .map(row -> changed(all -> all.set(all.indexOf(row), Row.of(row.name(), row.value()))));
    }

    private int index(List<String> path) {
        return IntStream.range(0, rows.size())
                .filter(index ->
                        rows.get(index).enabled() && rows.get(index).name().equals(path.get(0)))
                .findFirst()
                .orElseThrow();
    }

    private Setup changed(Consumer<List<Row>> change) {
        List<Row> copy = new ArrayList<>(rows);
        change.accept(copy);
        return writer.apply(copy);
    }
}
