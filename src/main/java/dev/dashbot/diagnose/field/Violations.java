package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.schema.SchemaFault;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns what a schema has against a value into complaints, and reports them. */
final class Violations {
    /** More than this is a wrong body rather than wrong fields. */
    static final int MAX = 12;

    private Violations() {}

    static Complaint of(Parameter.Location in, List<String> path, SchemaFault fault, ValueShape root) {
        ValueShape parent = root;
        ValueShape shape = root;
        for (String step : fault.path()) {
            parent = shape;
            shape = shape.type().equals("array") ? shape.items() : shape.property(step);
        }
        Demand others = new Demand.Absent(List.copyOf(parent.properties().keySet()));
        List<Demand> demands = switch (fault.keyword()) {
            case "required" -> List.of(new Demand.Present(suggested(shape)), others);
            case "false", "additionalProperties", "unevaluatedProperties" -> List.of(others);
            case "format" ->
                shape.get("format").asText().startsWith("date")
                        ? List.of(new Demand.Date(shape.get("format").asText().equals("date-time")))
                        : List.of();
            case "maximum", "minimum" -> Demands.in(fault.message());
            default -> List.of(new Demand.Type(shape.type()), new Demand.OneOf(choices(shape)));
        };
        return new Complaint(in, path, fault.message(), demands);
    }

    /** A value that the spec itself gives, or a missing node. */
    static JsonNode suggested(ValueShape shape) {
        return Stream.of(
                        shape.get("const"),
                        shape.get("default"),
                        shape.get("example"),
                        shape.get("examples").path(0),
                        shape.get("enum").path(0))
                .filter(value -> !value.isMissingNode())
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    /** A fix for an earlier complaint may have met this one too. */
    static void report(Inquiry inquiry, String kind, Complaint complaint) {
        boolean isAboutPresence = complaint.demands().stream().anyMatch(Demand.Present.class::isInstance);
        if (!complaint.path().isEmpty()
                && isAboutPresence == Field.of(complaint, inquiry.setup()).isPresent()
                && inquiry.hasFound("spec_violation")) {
            return;
        }
        String subject = complaint.path().isEmpty() ? "the body" : kind + " " + inquiry.quote(complaint.label());
        String rule = Markdown.text(Texts.shorten(inquiry.background().masker().mask(complaint.text()), 300));
        Optional<Remedy> remedy = Remedy.of(complaint, inquiry);
        // What a generated variable held at the send is not known.
        if (remedy.isPresent()
                || Field.of(complaint, inquiry.setup())
                        .filter(field -> field.text().contains("{{$"))
                        .isEmpty()) {
            Remedy.report(inquiry, "spec_violation", "By the spec, %s %s.".formatted(subject, rule), remedy);
        }
    }

    private static List<String> choices(ValueShape shape) {
        return Stream.concat(shape.get("enum").valueStream(), Stream.of(shape.get("const")))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }
}
