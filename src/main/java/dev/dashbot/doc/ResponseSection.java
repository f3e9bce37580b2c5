package dev.dashbot.doc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Markdown;
import dev.dashbot.contract.Contract;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.send.SendRecord;
import dev.dashbot.shape.Format;
import dev.dashbot.shape.Records;
import dev.dashbot.workspace.Exchange;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The successful response: from the latest such send with the spec's descriptions, else from the spec alone. */
final class ResponseSection {
    private static final int EXAMPLE_LINES = 15;

    /** Headers that a caller has to act on. */
    private static final Pattern NOTABLE =
            Pattern.compile("(?i)location|link|etag|x-total.*|x-next.*|.*rate-?limit.*|deprecation|sunset");

    private ResponseSection() {}

    static Chapter.Basis basis(Material material) {
        if (material.latestSuccess().isPresent()) {
            return Chapter.Basis.SEND;
        }
        return material.contract()
                        .flatMap(contract -> contract.response(contract.successStatus()))
                        .isPresent()
                ? Chapter.Basis.SPEC
                : Chapter.Basis.NOTHING;
    }

    static String write(Material material) {
        return material.latestSuccess()
                .map(send -> fromSend(material, send))
                .or(() -> material.contract()
                        .filter(contract ->
                                contract.response(contract.successStatus()).isPresent())
                        .map(contract -> fromSpec(material, contract)))
                .orElse("No successful response has been recorded.");
    }

    private static String fromSend(Material material, SendRecord send) {
        Exchange.Response response = requireNonNull(send.exchange().response());
        Quoter quoter = material.quoter();
        String type = HttpSyntax.mediaType(response.headers());
        String text = response.binary() ? "" : send.text();
        Format format = Format.of(type, text);
        FieldTable table = new FieldTable(Direction.RESPONSE, quoter);
        Records.shape(format, text)
                .flatMap(shape -> format == Format.JSON ? Optional.of(shape) : shape.items())
                .ifPresent(table::addSeen);
        Optional<Example> example = format == Format.JSON ? Example.of(text, quoter.masker()) : Optional.empty();
        example.flatMap(Example::shape).ifPresent(table::addExamples);
        material.contract()
                .ifPresent(contract -> Contract.schemaFor(contract.responseContent(response.status()), type)
                        .ifPresent(schema -> table.addDeclared(contract, schema)));
        String kind = response.size() == 0 ? ", with no body" : type.isEmpty() ? "" : ", as " + quoter.code(type);
        return Markdown.paragraphs(
                lead(material, response.status(), " " + response.statusText(), kind),
                headers(response, quoter),
                table.toMarkdown(),
                example.map(Example::toMarkdown).orElseGet(() -> start(text, format, quoter)));
    }

    private static String fromSpec(Material material, Contract contract) {
        int status = contract.successStatus();
        Map<String, JsonNode> content = contract.responseContent(status);
        FieldTable table = new FieldTable(Direction.RESPONSE, material.quoter());
        table.addDeclared(contract, Contract.mainSchema(content));
        String kind = content.isEmpty()
                ? ""
                : ", as "
                        + content.keySet().stream()
                                .limit(3)
                                .map(material.quoter()::code)
                                .collect(joining(" or "));
        return Markdown.paragraphs(lead(material, status, "", kind + ", according to the spec"), table.toMarkdown());
    }

    private static String lead(Material material, int status, String statusText, String kind) {
        String description = material.contract()
                .flatMap(contract -> contract.response(status))
                .map(response -> response.path("description").asText())
                .filter(text -> !text.matches(
                        "(?i)\\W*(?:ok|created|accepted|no content|success(?:ful (?:operation|response))?)?\\W*"))
                .map(text -> " " + material.quoter().line(text) + (text.strip().matches("(?s).*[.!?]") ? "" : "."))
                .orElse("");
        return "**" + material.quoter().line(status + statusText) + "**" + kind + "." + description;
    }

    private static String headers(Exchange.Response response, Quoter quoter) {
        Table table = new Table("Header", "Example");
        response.headers().stream()
                .filter(header -> NOTABLE.matcher(header.name()).matches())
                .limit(10)
                .forEach(header -> table.add(quoter.code(header.name()), quoter.value(header.name(), header.value())));
        return table.toMarkdown();
    }

    private static String start(String text, Format format, Quoter quoter) {
        if (text.isBlank() || format == Format.HTML) {
            return "";
        }
        int end = -1;
        for (int line = 0; line < EXAMPLE_LINES && end < text.length(); line++) {
            int next = text.indexOf('\n', end + 1);
            end = next < 0 ? text.length() : next;
        }
        return Markdown.paragraphs(
                end < text.length() - 1 ? "An example starts with:" : "An example:",
                quoter.block(format == Format.XML ? "xml" : "text", text, end));
    }
}
