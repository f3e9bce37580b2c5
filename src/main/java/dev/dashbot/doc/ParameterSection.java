package dev.dashbot.doc;

import dev.dashbot.contract.SpecField;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tables of parameters and of headers: what the request has, joined with what its spec declares. */
final class ParameterSection {
    private static final int MAX_ROWS = 200;

    private ParameterSection() {}

    static String parameters(Material material) {
        Table table = new Table("Name", "In", "Type", "Required", "Example", "Description");
        add(table, material, Location.PATH, material.request().pathParams(), "path");
        add(table, material, Location.QUERY, material.query(), "query");
        add(table, material, Location.COOKIE, List.of(), "cookie");
        return table.toMarkdown();
    }

    static String headers(Material material) {
        Table table = new Table("Name", "In", "Type", "Required", "Example", "Description");
        add(table, material, Location.HEADER, material.request().headers(), "");
        return table.toMarkdown();
    }

    private static void add(Table table, Material material, Location in, List<Row> rows, String place) {
        Map<String, Row> byKey = new LinkedHashMap<>();
        Map<String, SpecField> declared = new HashMap<>();
        rows.stream()
                .filter(row -> !row.name().isEmpty())
                .forEach(row ->
                        byKey.merge(Parameter.key(in, row.name()), row, (old, next) -> old.enabled() ? old : next));
        material.contract()
                .ifPresent(contract -> contract.operation().parametersIn(in).forEach(parameter -> {
                    declared.put(parameter.key(), SpecField.of(contract, parameter));
                    byKey.putIfAbsent(parameter.key(), new Row(parameter.name(), "", false));
                }));
        Quoter quoter = material.quoter();
        byKey.entrySet().stream().limit(MAX_ROWS).forEach(entry -> {
            Row row = entry.getValue();
            Optional<SpecField> field = Optional.ofNullable(declared.get(entry.getKey()));
            boolean isRequired =
                    in == Location.PATH || field.filter(SpecField::isRequired).isPresent();
            table.add(
                    quoter.code(row.name()),
                    place,
                    field.map(found -> quoter.line(found.type())).orElse(""),
                    isRequired ? "yes" : field.isPresent() || !row.enabled() ? "no" : "",
                    example(
                            material,
                            row.value().isEmpty()
                                    ? row.withValue(
                                            field.map(SpecField::example).orElse(""))
                                    : row),
                    field.map(found -> FieldTable.description(found, quoter)).orElse(""));
        });
    }

    /** An API key may go under any name. */
    private static String example(Material material, Row row) {
        boolean isKey = material.request().auth() instanceof Auth.ApiKey key && row.isHeader(key.name());
        return material.quoter().value(isKey ? "secret" : row.name(), row.value());
    }
}
