package dev.dashbot.diagnose;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Forms;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Words the difference between a request and its mended copy as actions: one for each part, however many fixes it holds. */
final class Edits {
    private final List<Edit> edits = new ArrayList<>();
    private boolean isExact = true;

    private Edits() {}

    /** Empty if the actions can't make that change without losing something. */
    static Optional<List<Edit>> between(Setup before, Setup after) {
        Edits edits = new Edits();
        edits.addRequest(before.request(), after.request());
        for (Variable variable : after.variables().effective().values()) {
            if (!before.variable(variable.name()).equals(Optional.of(variable.value()))) {
                edits.add("set_variable", variable.name(), variable.value());
            }
        }
        return edits.isExact ? Optional.of(List.copyOf(edits.edits)) : Optional.empty();
    }

    private void addRequest(Request before, Request after) {
        addIfChanged("update_method", "", before.method(), after.method());
        addIfChanged("update_url", "", before.url(), after.url());
        for (String name : names(before.pathParams(), after.pathParams())) {
            addPathParameter(
                    name, before, values(after.pathParams(), row -> row.name().equals(name)));
        }
        names(before.params(), after.params()).forEach(name -> addParameter(name, before.params(), after.params()));
        Set<String> seen = new HashSet<>();
        names(before.headers(), after.headers()).stream()
                .filter(name -> seen.add(name.toLowerCase(Locale.ROOT)))
                .forEach(name -> addHeader(name, before.headers(), after.headers()));
        addIfChanged("set_auth", "", Json.write(before.auth()), Json.write(after.auth()));
        if (!before.body().equals(after.body())) {
            addBody(after.body());
        }
        addIfChanged("set_script", "preRequestScript", before.preRequestScript(), after.preRequestScript());
        addIfChanged("set_script", "postResponseScript", before.postResponseScript(), after.postResponseScript());
        addIfChanged(
                "set_setting",
                "followRedirects",
                Boolean.toString(before.settings().followRedirects()),
                Boolean.toString(after.settings().followRedirects()));
        addIfChanged(
                "set_setting",
                "timeoutMs",
                Long.toString(before.settings().timeoutMs()),
                Long.toString(after.settings().timeoutMs()));
    }

    private void addPathParameter(String name, Request before, List<String> now) {
        Predicate<Row> named = row -> row.name().equals(name);
        if (!now.isEmpty() && !now.equals(values(before.pathParams(), named))) {
            isExact &= before.pathParams().stream().anyMatch(named)
                    && values(before.params(), named).isEmpty();
            add("set_param", name, now.get(0));
        }
    }

    private void addParameter(String name, List<Row> before, List<Row> after) {
        Predicate<Row> named = row -> row.name().equals(name);
        List<String> old = values(before, named);
        List<String> now = values(after, named);
        if (now.equals(old)) {
            return;
        } else if (now.isEmpty()) {
            isExact &= before.stream().filter(named).allMatch(Row::enabled);
            add("delete_param", name, "");
            return;
        }
        isExact &= old.stream().skip(1).toList().equals(now.subList(1, now.size()));
        add("set_param", name, now.get(0));
    }

    private void addHeader(String name, List<Row> before, List<Row> after) {
        Predicate<Row> named = row -> row.isHeader(name);
        List<String> old = values(before, named);
        List<String> now = values(after, named);
        if (now.equals(old)) {
            return;
        }
        isExact &= now.size() <= 1;
        if (now.isEmpty() || old.size() > 1) {
            add(old.size() > 1 || after.stream().anyMatch(named) ? "disable_header" : "delete_header", name, "");
        }
        if (!now.isEmpty()) {
            add(old.size() == 1 ? "update_header" : "add_header", name, now.get(0));
        }
    }

    private void addBody(Body body) {
        if (Forms.isForm(body)) {
            add("update_body", body instanceof Body.Form ? "form" : "multipart", Forms.encode(Forms.fields(body)));
        } else if (body instanceof Body.GraphQl operation) {
            ObjectNode value = Json.object()
                    .put("query", operation.query())
                    .put("variables", operation.variables())
                    .put("operationName", operation.operationName());
            add("update_body", "", Json.write(value));
        } else {
            isExact &= !(body instanceof Body.File);
            add("update_body", "", Wording.content(body));
        }
    }

    private void addIfChanged(String action, String field, String before, String after) {
        if (!before.equals(after)) {
            add(action, field, after);
        }
    }

    private void add(String action, String field, String value) {
        edits.add(new Edit(action, field, value));
    }

    private static List<String> names(List<Row> before, List<Row> after) {
        return Stream.concat(before.stream(), after.stream())
                .map(Row::name)
                .distinct()
                .toList();
    }

    private static List<String> values(List<Row> rows, Predicate<Row> named) {
        return rows.stream().filter(Row::enabled).filter(named).map(Row::value).toList();
    }
}
