package dev.dashbot.imports.collection;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;

/** Writes what an import gave as readable lines. */
final class CollectionOutline {
    private final List<String> lines = new ArrayList<>();

    private CollectionOutline() {}

    static String of(Imported imported) {
        CollectionOutline outline = new CollectionOutline();
        outline.lines.add(imported.format() + " | " + imported.overview().kind() + " | "
                + imported.overview().title());
        imported.requests().forEach(outline::describe);
        imported.variables().forEach(variable -> outline.describe("", variable));
        for (Environment environment : imported.environments()) {
            outline.lines.add("environment " + environment.name());
            environment.variables().forEach(variable -> outline.describe("  ", variable));
        }
        imported.warnings().forEach(warning -> outline.lines.add("warning " + warning.message()));
        String text = outline.lines.stream().map(String::stripTrailing).collect(joining("\n", "", "\n"));
        return text.replaceAll("\\p{XDigit}{8}-[\\p{XDigit}-]{27}", "ID");
    }

    private void describe(Request request) {
        lines.add("[" + request.folder() + "] " + request.name());
        lines.add("  " + request.method() + " " + request.url());
        request.description().lines().forEach(line -> lines.add("  description " + line));
        describe("path", request.pathParams());
        describe("param", request.params());
        describe("header", request.headers());
        if (!request.auth().equals(Auth.none())) {
            lines.add("  auth " + Json.write(request.auth()));
        }
        if (request.body() instanceof Body.Form form) {
            describe("field", form.fields());
        } else if (request.body() instanceof Body.Multipart multipart) {
            multipart.parts().forEach(part -> lines.add("  part " + Json.write(part)));
        } else if (!request.body().equals(Body.NONE)) {
            lines.add("  body " + Json.write(request.body()));
        }
        request.preRequestScript().lines().forEach(line -> lines.add("  before " + line));
        request.postResponseScript().lines().forEach(line -> lines.add("  after " + line));
        if (!request.settings().equals(SendSettings.DEFAULT)) {
            lines.add("  settings " + Json.write(request.settings()));
        }
    }

    private void describe(String kind, List<Row> rows) {
        rows.forEach(row -> lines.add("  " + kind + " " + row.name() + " = " + row.value() + off(row.enabled())));
    }

    private void describe(String indent, Variable variable) {
        String kind = variable.secret() ? "secret " : "variable ";
        lines.add(indent + kind + variable.name() + " = " + variable.value() + off(variable.enabled()));
    }

    private static String off(boolean enabled) {
        return enabled ? "" : " (off)";
    }
}
