package dev.dashbot.imports.openapi.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.description.Style;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.value.Choice;
import dev.dashbot.imports.openapi.value.Member;
import dev.dashbot.imports.openapi.value.Pair;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.imports.openapi.value.ValueText;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the URL-encoded or multipart body of the operation at {@code place}. */
record Forms(ApiDocument document, ValueChooser values, String place) {
    static final String URL_ENCODED = "application/x-www-form-urlencoded";
    static final String MULTIPART = "multipart/form-data";

    /** An example that is already encoded becomes rows only if they give the same bytes. */
    static Body ofEncoded(String text) {
        List<Row> rows = Arrays.stream(text.split("&", -1))
                .map(field -> field.split("=", 2))
                .map(field ->
                        Row.of(Percent.decodeForm(field[0]), field.length > 1 ? Percent.decodeForm(field[1]) : ""))
                .toList();
        return Row.toForm(rows).equals(text) ? new Body.Form(rows) : new Body.Text(text);
    }

    /** Swagger's form parameters. */
    Payload ofParameters(List<Parameter> parameters, List<String> consumed) {
        List<Part> parts = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (isFile(new ValueShape(document, parameter.schema()))) {
                parts.add(file(parameter.name(), parameter.required(), ""));
            } else {
                Pair.spell(
                                parameter.name(),
                                values.forParameter(parameter, place).value(),
                                parameter.style())
                        .forEach(pair -> parts.add(part(pair.toRow(parameter.required()), "")));
            }
        }
        List<Notation> notations = consumed.stream().map(Notation::of).toList();
        if (parts.stream().anyMatch(Part::isFile)
                || (notations.contains(Notation.MULTIPART) && !notations.contains(Notation.FORM))) {
            return new Payload(new Body.Multipart(parts), MULTIPART);
        }
        List<Row> rows = parts.stream()
                .map(part -> new Row(part.name(), part.value(), part.enabled()))
                .toList();
        return new Payload(new Body.Form(rows), URL_ENCODED);
    }

    Body urlEncoded(Choice choice, ValueShape shape, JsonNode media) {
        if (choice.value().isTextual()) {
            return new Body.Text(choice.value().asText());
        }
        List<Row> rows = new ArrayList<>();
        for (Member member : Member.allOf(choice, shape, values)) {
            JsonNode encoding = media.path("encoding").path(member.name());
            styled(member, encoding)
                    .orElseGet(() -> pieces(member, encoding)
                            .map(piece -> Pair.of(member.name(), written(piece, member, encoding)))
                            .toList())
                    .forEach(pair -> rows.add(pair.toRow(member.enabled())));
        }
        return new Body.Form(rows);
    }

    Body multipart(Choice choice, ValueShape shape, JsonNode media) {
        if (shape.isBinary()) {
            return new Body.Multipart(List.of(file("file", true, "")));
        }
        List<Part> parts = new ArrayList<>();
        for (Member member : Member.allOf(choice, shape, values)) {
            JsonNode encoding = media.path("encoding").path(member.name());
            if (!encoding.path("headers").isEmpty()) {
                document.flaws().add(Flaw.PART_HEADERS, member.name() + " in " + place);
            }
            parts.addAll(parts(member, encoding));
        }
        return new Body.Multipart(parts);
    }

    private static List<Part> parts(Member member, JsonNode encoding) {
        String declared = SpecNodes.text(
                SpecNodes.either(encoding.path("contentType"), member.shape().get("contentMediaType")));
        String type = Notation.concrete(declared).orElse("");
        boolean isUntypedBytes =
                member.shape().type().isEmpty() && !declared.isEmpty() && Notation.of(declared) == Notation.OTHER;
        if (isFile(member.shape()) || isUntypedBytes) {
            // Of several types, the file's own name tells which.
            return List.of(file(member.name(), member.enabled(), declared.contains(",") ? "" : type));
        }
        Optional<List<Pair>> styled = styled(member, encoding);
        if (styled.isPresent()) {
            return styled.get().stream()
                    .map(pair -> part(pair.toRow(member.enabled()), ""))
                    .toList();
        }
        return pieces(member, encoding)
                .map(piece -> part(
                        new Row(member.name(), written(piece, member, encoding), member.enabled()),
                        type.isEmpty() && piece.isContainerNode() ? "application/json" : type))
                .toList();
    }

    /** A field has a style only if its encoding says so. Otherwise it has a media type. */
    private static Optional<List<Pair>> styled(Member member, JsonNode encoding) {
        if (Stream.of("style", "explode", "allowReserved").noneMatch(encoding::has)) {
            return Optional.empty();
        }
        return Style.of(encoding, Style.FORM).map(style -> Pair.spell(member.name(), member.value(), style));
    }

    /** A list gives a field for each item, unless it is declared to be JSON. */
    private static Stream<JsonNode> pieces(Member member, JsonNode encoding) {
        boolean isRepeated =
                member.value().isArray() && !member.value().isEmpty() && notation(encoding) != Notation.JSON;
        return isRepeated ? member.value().valueStream() : Stream.of(member.value());
    }

    private static String written(JsonNode piece, Member member, JsonNode encoding) {
        if (notation(encoding) == Notation.XML && piece.isObject()) {
            return XmlWriter.write(
                    piece, member.value().isArray() ? member.shape().items() : member.shape());
        }
        boolean isBareText = piece.isTextual() && !Json.isValid(piece.asText());
        return notation(encoding) == Notation.JSON && isBareText ? ValueText.json(piece) : ValueText.plain(piece);
    }

    private static Notation notation(JsonNode encoding) {
        return Notation.of(SpecNodes.text(encoding.path("contentType")));
    }

    private static boolean isFile(ValueShape shape) {
        return shape.isBinary()
                || (shape.type().equals("array") && shape.items().isBinary());
    }

    private static Part file(String name, boolean enabled, String contentType) {
        return new Part(name, "", enabled, contentType, name.isEmpty() ? "file" : name, null);
    }

    private static Part part(Row row, String contentType) {
        return new Part(row.name(), row.value(), row.enabled(), contentType, "", null);
    }
}
