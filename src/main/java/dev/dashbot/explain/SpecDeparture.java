package dev.dashbot.explain;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.contract.Contract;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.imports.openapi.sample.schema.SchemaFault;
import dev.dashbot.shape.Format;
import dev.dashbot.shape.ShapeField;
import dev.dashbot.shape.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The response is not what the linked spec says: in its status, its media type, or its body. */
final class SpecDeparture implements Point {
    /** A longer body is judged by the first items of its lists, since a tree of all would not fit into memory. */
    private static final int MAX_WHOLE = 2 * 1024 * 1024;

    private static final int SAMPLED_ITEMS = 20;
    private static final int MAX_COMPLAINT = 200;
    private static final int MAX_FAULTS = 3;

    @Override
    public List<Remark> about(Subject subject) {
        Contract contract = subject.evidence().contract();
        int status = subject.response().status();
        if (contract == null || contract.responses().isEmpty() || status == 304) {
            return List.of();
        } else if (contract.response(status).isEmpty()) {
            return Remark.one(
                    "spec_status",
                    "The spec doesn't list the status %d for this operation, only %s."
                            .formatted(
                                    status, quoted(subject, contract.responses().keySet())));
        }
        Map<String, JsonNode> content = contract.responseContent(status);
        if (content.isEmpty() || subject.response().size() == 0) {
            return List.of();
        }
        return Contract.schemaFor(content, subject.mediaType())
                .map(schema -> faults(subject, contract, schema))
                .orElseGet(() -> Remark.one(
                        "spec_media_type",
                        "The spec gives this response as %s, but it came %s."
                                .formatted(
                                        quoted(subject, content.keySet()),
                                        subject.mediaType().isEmpty()
                                                ? "with no Content-Type"
                                                : "as " + subject.quote(subject.mediaType()))));
    }

    private static List<Remark> faults(Subject subject, Contract contract, JsonNode schema) {
        if (subject.format() != Format.JSON || subject.shape().isEmpty()) {
            return List.of();
        }
        boolean isWhole = subject.text().length() <= MAX_WHOLE;
        JsonNode body = isWhole
                ? Json.parse(subject.text()).orElse(subject.sketch())
                : Sketch.of(subject.text(), SAMPLED_ITEMS);
        List<String> faults = contract.faults(body, schema, Direction.RESPONSE).stream()
                .filter(fault -> isWhole || fault.keyword().matches("type|enum|const|format|pattern"))
                .map(fault -> place(subject, fault) + " " + complaint(subject, fault))
                .distinct()
                .toList();
        if (faults.isEmpty()) {
            return List.of();
        }
        String more = faults.size() > MAX_FAULTS ? "; and " + (faults.size() - MAX_FAULTS) + " more" : "";
        return Remark.one(
                "spec_body",
                "The body departs from the spec: "
                        + faults.stream().limit(MAX_FAULTS).collect(joining("; ")) + more + ".");
    }

    private static String complaint(Subject subject, SchemaFault fault) {
        return fault.keyword().equals("required")
                ? "is missing"
                : Markdown.prose(Texts.shorten(subject.evidence().masker().mask(fault.message()), MAX_COMPLAINT));
    }

    private static String place(Subject subject, SchemaFault fault) {
        String path = fault.path().stream()
                .reduce("", (outer, step) -> step.matches("\\d+") ? outer + "[]" : ShapeField.join(outer, step));
        return path.isEmpty() ? "it" : subject.field(path);
    }

    private static String quoted(Subject subject, Set<String> names) {
        return Words.list(names.stream().map(subject::quote).toList(), 6);
    }
}
