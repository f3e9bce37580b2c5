package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The body is missing, or breaks its schema in the spec. */
final class SpecBody implements Rule {
    /** The search for misspelt names goes no deeper, which bounds it on a recursive schema. */
    private static final int MAX_DEPTH = 6;

    @Override
    public void examine(Inquiry inquiry) {
        Contract contract = inquiry.background().contract().orElse(null);
        if (contract == null || !inquiry.reaction().refusesInput()) {
            return;
        } else if (!inquiry.setup().hasBody() && contract.requiresBody()) {
            inquiry.explain("spec_violation", "By the spec, this operation needs a body, and the request has none.");
            return;
        }
        Contract.schemaFor(contract.requestContent(), inquiry.setup().mediaType())
                .ifPresent(schema -> {
                    ValueShape shape = contract.shape(schema);
                    value(inquiry.setup(), shape)
                            .ifPresent(value -> misspelt(value, shape, List.of())
                                    .limit(Violations.MAX)
                                    .forEach(complaint -> Violations.report(inquiry, "the field", complaint)));
                    // Read anew, so that a renamed field's value is checked too.
                    Set<List<String>> seen = new HashSet<>();
                    value(inquiry.setup(), shape).stream()
                            .flatMap(value -> contract.faults(value, schema, Direction.REQUEST).stream())
                            .filter(fault -> seen.add(fault.path()))
                            .limit(Violations.MAX)
                            .forEach(fault -> Violations.report(
                                    inquiry,
                                    "the field",
                                    Violations.of(Parameter.Location.BODY, fault.path(), fault, shape)));
                });
    }

    private static Optional<JsonNode> value(Setup setup, ValueShape shape) {
        Optional<RowInputs> form = RowInputs.of(setup).stream()
                .filter(inputs -> inputs.in() == Parameter.Location.BODY)
                .findFirst();
        if (form.isEmpty()) {
            return JsonInputs.of(setup)
                    .filter(inputs -> setup.request().body() instanceof Body.Text)
                    .flatMap(inputs -> Json.parse(setup.fill(setup.bodyText())));
        } else if (shape.properties().values().stream().anyMatch(ValueShape::isStructured)) {
            return Optional.empty();
        }
        ObjectNode object = Json.object();
        form.get().rows().stream()
                .filter(Row::enabled)
                .forEach(row -> object.set(
                        row.name(), SpecParameters.typed(setup.fill(row.value()), shape.property(row.name()))));
        return Optional.of(object);
    }

    /** Names that the schema doesn't have, a slip away from one that it has and the body lacks. */
    private static Stream<Complaint> misspelt(JsonNode value, ValueShape shape, List<String> path) {
        if (path.size() > MAX_DEPTH || !value.isContainerNode()) {
            return Stream.empty();
        } else if (value.isArray()) {
            return IntStream.range(0, Math.min(value.size(), Violations.MAX))
                    .boxed()
                    .flatMap(index -> misspelt(value.get(index), shape.items(), child(path, index.toString())));
        }
        Map<String, ValueShape> declared = shape.properties();
        List<String> absent =
                declared.keySet().stream().filter(name -> !value.has(name)).toList();
        return value.propertyStream()
                .flatMap(member -> declared.containsKey(member.getKey())
                        ? misspelt(member.getValue(), shape.property(member.getKey()), child(path, member.getKey()))
                        : NearMiss.of(member.getKey(), absent).stream()
                                .map(meant -> new Complaint(
                                        Parameter.Location.BODY,
                                        child(path, member.getKey()),
                                        "doesn't exist",
                                        List.of(new Demand.Absent(List.of(meant))))));
    }

    private static List<String> child(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
