package dev.dashbot.doc;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.contract.Contract;
import dev.dashbot.contract.SpecField;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.shape.Format;
import dev.dashbot.shape.Shape;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the request carries: its media type and its fields. */
final class BodySection {
    private static final Pattern BARE_VARIABLE =
            Pattern.compile("([:\\[,]\\s*+)(\\{\\{[^{}\"]{1,256}+}})(?=\\s*+[,}\\]])");

    private BodySection() {}

    static String write(Material material) {
        Body body = material.request().body();
        Quoter quoter = material.quoter();
        if (body instanceof Body.Form form) {
            return Markdown.paragraphs(
                    "A form (`application/x-www-form-urlencoded`).", form(material, form.fields(), Set.of()));
        } else if (body instanceof Body.Multipart multipart) {
            List<Row> rows = multipart.parts().stream()
                    .map(part -> new Row(part.name(), part.isFile() ? part.fileName() : part.value(), part.enabled()))
                    .toList();
            Set<String> files = multipart.parts().stream()
                    .filter(Part::isFile)
                    .map(Part::name)
                    .collect(toSet());
            return Markdown.paragraphs("A multipart form (`multipart/form-data`).", form(material, rows, files));
        } else if (body instanceof Body.File file) {
            return "The bytes of a file"
                    + (file.fileName().isEmpty() ? "" : ", such as " + quoter.code(file.fileName())) + ".";
        } else if (body instanceof Body.GraphQl operation) {
            String variables = json(material, operation.variables(), new FieldTable(Direction.REQUEST, quoter));
            return Markdown.paragraphs(
                    "A GraphQL operation, sent as JSON.",
                    quoter.block("graphql", operation.query()),
                    variables.isEmpty() ? "" : "Its variables:",
                    variables);
        }
        return text(material, body instanceof Body.Text text ? text.text() : "");
    }

    private static String text(Material material, String text) {
        Quoter quoter = material.quoter();
        Map<String, JsonNode> content =
                material.contract().map(Contract::requestContent).orElse(Map.of());
        if (text.isEmpty() && content.isEmpty()) {
            return "";
        }
        FieldTable table = new FieldTable(Direction.REQUEST, quoter);
        material.contract().ifPresent(contract -> table.addDeclared(contract, Contract.mainSchema(content)));
        String own = HttpSyntax.mediaType(material.request().headers());
        Format format = Format.of(own, text);
        String usual = format == Format.JSON ? "application/json" : "text/plain";
        String type = !own.isEmpty()
                ? own
                : text.isEmpty() ? content.keySet().iterator().next() : usual;
        return Markdown.paragraphs(
                "Sent as " + quoter.code(type) + ".",
                json(material, text, table),
                text.isEmpty() || Json.isValid(quoted(text))
                        ? ""
                        : quoter.block(format == Format.XML ? "xml" : "text", text));
    }

    /** Types come from the text as it is sent, and examples from the text as it is typed. */
    private static String json(Material material, String text, FieldTable table) {
        Shape.of(new Filler(material.variables()).fillIfPossible(text))
                .or(() -> Shape.of(quoted(text)))
                .ifPresent(table::addSeen);
        Optional<Example> example = Optional.of(quoted(text))
                .filter(Json::isValid)
                .flatMap(json -> Example.of(json, material.quoter().masker()));
        example.flatMap(Example::shape).ifPresent(table::addExamples);
        String fields = table.toMarkdown();
        return fields.isEmpty()
                ? example.filter(found -> !found.json().equals("{}"))
                        .map(Example::toMarkdown)
                        .orElse("")
                : fields;
    }

    private static String quoted(String text) {
        return Json.isValid(text) ? text : BARE_VARIABLE.matcher(text).replaceAll("$1\"$2\"");
    }

    private static String form(Material material, List<Row> rows, Set<String> files) {
        Map<String, SpecField> declared = new LinkedHashMap<>();
        material.contract()
                .ifPresent(contract -> Stream.concat(
                                contract.operation().parametersIn(Parameter.Location.FORM).stream()
                                        .map(field -> SpecField.of(contract, field)),
                                SpecField.below(
                                        contract,
                                        Contract.mainSchema(contract.requestContent()),
                                        Direction.REQUEST,
                                        150)
                                        .stream())
                        .forEach(field -> declared.put(field.path(), field)));
        Map<String, Row> byName = new LinkedHashMap<>();
        rows.stream().filter(row -> !row.name().isEmpty()).forEach(row -> byName.putIfAbsent(row.name(), row));
        declared.values()
                .forEach(field -> byName.putIfAbsent(field.path(), new Row(field.path(), field.example(), false)));
        Quoter quoter = material.quoter();
        Table table = new Table("Field", "Type", "Required", "Example", "Description");
        byName.values().stream().limit(200).forEach(row -> {
            Optional<SpecField> field = Optional.ofNullable(declared.get(row.name()));
            table.add(
                    quoter.code(row.name()),
                    files.contains(row.name())
                            ? "file"
                            : field.map(found -> quoter.line(found.type())).orElse("text"),
                    field.filter(SpecField::isRequired).isPresent() ? "yes" : "",
                    quoter.value(row.name(), row.value()),
                    field.map(found -> FieldTable.description(found, quoter)).orElse(""));
        });
        return table.toMarkdown();
    }
}
