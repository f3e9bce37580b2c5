package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Forms;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the value for a placeholder in the path: in a row of its name, or in a variable. */
final class PathValues {
    private static final String CODE = "path_parameter";

    private PathValues() {}

    static void supply(Inquiry inquiry, String typed, String name) {
        Setup setup = inquiry.setup();
        Request request = setup.request();
        String lead = "The path went out with no value in place of " + inquiry.quote(typed) + ". ";
        Function<String, Setup> written = text -> Slots.URL.with(
                setup,
                Urls.inPath(path -> path.replaceAll(
                                Pattern.quote(typed) + (typed.startsWith(":") ? "\\b" : ""),
                                Matcher.quoteReplacement(text)))
                        .apply(request.url()));
        Optional<Row> row = find(
                name,
                request.pathParams().stream()
                        .filter(other -> !request.url().contains("{" + other.name() + "}")
                                || other.name().equals(name))
                        .toList());
        Optional<Row> inQuery = find(name, request.params()).filter(Row::enabled);
        Optional<Row> variable = find(
                name,
                setup.variableNames().stream()
                        .map(other -> Row.of(other, Setup.reference(other)))
                        .toList());
        if (row.isPresent()) {
            String proper = "{" + row.get().name() + "}";
            List<Row> enabled = request.pathParams().stream()
                    .map(other -> other.equals(row.get()) ? Row.of(other.name(), other.value()) : other)
                    .toList();
            inquiry.fix(
                    CODE,
                    lead
                            + (row.get().enabled()
                                    ? "Write it as " + inquiry.quote(proper) + ", and its row fills it."
                                    : "Its row is switched off. Switch it on."),
                    written.apply(proper).with(builder -> builder.pathParams(enabled)));
        } else if (inQuery.isPresent()) {
            inquiry.fix(
                    CODE,
                    lead + "Its value is among the query parameters. Move it into the path.",
                    written.apply(Forms.encode(inQuery.get().value()))
                            .withoutParameter(inQuery.get().name()));
        } else if (variable.isPresent()) {
            inquiry.fix(
                    CODE,
                    lead + "The variable " + inquiry.quote(variable.get().value()) + " fits there.",
                    written.apply(variable.get().value()));
        } else {
            inquiry.explain(CODE, lead + "Put the real value there.");
        }
    }

    private static Optional<Row> find(String name, List<Row> rows) {
        List<Row> filled = rows.stream().filter(row -> !row.value().isEmpty()).toList();
        String meant =
                NearMiss.of(name, filled.stream().map(Row::name).toList()).orElse(name);
        return filled.stream().filter(row -> row.name().equals(meant)).findFirst();
    }
}
