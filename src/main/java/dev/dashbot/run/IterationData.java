package dev.dashbot.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a row of variables for each iteration, from CSV with a header or from a JSON list of objects. */
public final class IterationData {
    /** A number that survives being one: 007 and a twenty-digit id stay texts. */
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,15})?");

    private IterationData() {}

    public static List<List<Variable>> read(String text, String name) {
        String start = text.stripLeading();
        List<List<Variable>> rows = start.startsWith("[") || start.startsWith("{") ? json(text, name) : csv(text, name);
        if (rows.isEmpty()) {
            throw invalid(name + " has no rows. Give CSV with a header line, or a JSON list of objects.");
        }
        return rows;
    }

    private static List<List<Variable>> json(String text, String name) {
        JsonNode list = QuietJson.read(text, name);
        if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isObject)) {
            throw invalid(name + " is not a list of objects. Write it like [{\"id\": 1}, {\"id\": 2}].");
        }
        return list.valueStream()
                .map(row -> row.propertyStream()
                        .map(field -> variable(field.getKey(), field.getValue()))
                        .toList())
                .toList();
    }

    private static Variable variable(String name, JsonNode value) {
        return value.isTextual()
                ? Variable.of(name, value.asText())
                : new Variable(name, Json.write(value), false, true, true);
    }

    private static List<List<Variable>> csv(String text, String name) {
        List<Csv.Line> lines = Csv.read(text, name);
        return lines.stream()
                .skip(1)
                .map(line -> row(lines.get(0).fields(), line, name))
                .toList();
    }

    private static List<Variable> row(List<Csv.Field> header, Csv.Line line, String name) {
        if (line.fields().size() > header.size()) {
            throw invalid(
                    "%s has %d fields at line %d, and its header has %d. Put a value that holds the separator in double quotes."
                            .formatted(name, line.fields().size(), line.number(), header.size()));
        }
        List<Variable> row = new ArrayList<>();
        for (Csv.Field field : line.fields()) {
            boolean isNumber = !field.isQuoted() && NUMBER.matcher(field.text()).matches();
            row.add(new Variable(header.get(row.size()).text(), field.text(), false, true, isNumber));
        }
        return row;
    }

    private static Problem invalid(String detail) {
        return Problem.invalid("invalid_data", detail);
    }
}
