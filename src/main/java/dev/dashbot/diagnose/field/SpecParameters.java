package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A parameter or a header is missing, or breaks its schema in the spec. */
final class SpecParameters implements Rule {
    private static final Map<Parameter.Location, String> KINDS = Map.of(
            Parameter.Location.QUERY,
            "the parameter",
            Parameter.Location.PATH,
            "the path parameter",
            Parameter.Location.HEADER,
            "the header",
            Parameter.Location.FORM,
            "the field");

    @Override
    public void examine(Inquiry inquiry) {
        Contract contract = inquiry.background().contract().orElse(null);
        if (contract == null) {
            return;
        }
        for (Parameter parameter : contract.operation().parameters()) {
            String kind = KINDS.get(parameter.in());
            boolean isBlamed = inquiry.reaction().refusesInput()
                    || (inquiry.reaction().is(404) && parameter.in() == Parameter.Location.PATH);
            if (kind != null && isBlamed) {
                complaint(inquiry, contract, parameter)
                        .ifPresent(complaint -> Violations.report(inquiry, kind, complaint));
            }
        }
    }

    private static Optional<Complaint> complaint(Inquiry inquiry, Contract contract, Parameter parameter) {
        Parameter.Location in = parameter.in() == Parameter.Location.FORM ? Parameter.Location.BODY : parameter.in();
        List<String> path = List.of(parameter.name());
        ValueShape shape = contract.shape(parameter.schema());
        JsonNode example = parameter.node().path("example");
        Demand others = new Demand.Absent(
                contract.operation().parameters().stream().map(Parameter::name).toList());
        Complaint missing = new Complaint(
                in,
                path,
                "is required",
                List.of(new Demand.Present(example.isValueNode() ? example : Violations.suggested(shape)), others));
        Optional<String> text =
                Field.of(missing, inquiry.setup()).map(field -> inquiry.setup().fill(field.text()));
        if (text.isEmpty()) {
            boolean wasSentAnyway = in == Parameter.Location.HEADER
                    ? inquiry.reaction().sentHeader(parameter.name()).isPresent()
                    : in == Parameter.Location.PATH
                            || inquiry.reaction()
                                    .exchange()
                                    .sent()
                                    .url()
                                    .matches(".*[?&]" + Pattern.quote(Percent.encode(parameter.name())) + "[=\\[%].*");
            return Optional.of(missing)
                    .filter(complaint -> parameter.required()
                            && !wasSentAnyway
                            && !shape.type().equals("object"));
        } else if (shape.isStructured() || shape.isBinary() || text.get().contains("{{")) {
            return Optional.empty();
        }
        return contract.faults(typed(text.get(), shape), parameter.schema(), Direction.REQUEST).stream()
                .findFirst()
                .map(fault -> Violations.of(in, path, fault, shape));
    }

    /** A row's text as the server would read it. */
    static JsonNode typed(String text, ValueShape shape) {
        return Json.parse(text)
                .filter(value -> shape.type().matches("integer|number|boolean"))
                .orElse(TextNode.valueOf(text));
    }
}
