package dev.dashbot.diagnose.field;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.imports.openapi.description.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a required value in the request, in a variable or in the spec. It never makes one up. */
final class MissingValues {
    private MissingValues() {}

    static Optional<Remedy> supply(Complaint complaint, Demand.Present demand, Inquiry inquiry) {
        Setup setup = inquiry.setup();
        List<Inputs> parts = Field.parts(complaint, setup);
        Optional<Field> alike = Field.of(complaint, setup);
        // A server that asks for "name" while it got "Name" tells them apart.
        if (alike.filter(field -> field.name().equals(complaint.name())
                        || field.text().matches("|null")
                        || complaint.name().matches("[A-Z].*"))
                .isPresent()) {
            return Optional.empty();
        }
        return parts.stream()
                .flatMap(inputs -> inputs.enabling(complaint.name()).stream())
                .findFirst()
                .map(mended -> new Remedy("Its row is switched off. Switch it on.", mended))
                .or(() -> misspelt(complaint, inquiry))
                .or(() -> misplaced(complaint, setup))
                .or(() -> fromVariable(complaint, inquiry))
                .or(() -> Optional.of(demand.suggested())
                        .filter(value ->
                                !value.isMissingNode() && !value.toString().contains("{{"))
                        .flatMap(value -> adding(complaint, setup, value.toString())
                                .map(mended -> new Remedy(
                                        "The spec suggests " + inquiry.quote(value.toString())
                                                + "; check that it suits you.",
                                        mended))));
    }

    private static Optional<Remedy> misspelt(Complaint complaint, Inquiry inquiry) {
        List<String> parent = complaint.path().subList(0, complaint.path().size() - 1);
        List<String> legitimate = complaint.demands().stream()
                .flatMap(demand -> demand instanceof Demand.Absent others ? others.names().stream() : Stream.empty())
                .toList();
        List<Field> fields = Field.near(complaint, inquiry.setup()).stream()
                .filter(field -> field.parent().equals(parent) || (complaint.in() == null && parent.isEmpty()))
                .filter(field -> !legitimate.contains(field.name()))
                .toList();
        return NearMiss.of(complaint.name(), fields.stream().map(Field::name).toList())
                .flatMap(typed -> fields.stream()
                        .filter(field -> field.name().equals(typed))
                        .findFirst())
                .map(field -> new Remedy(
                        "The request spells it " + inquiry.quote(field.name()) + ". Rename it.",
                        field.inputs().withName(field.path(), complaint.name())));
    }

    /** In the query while the body should have it, or the reverse. */
    private static Optional<Remedy> misplaced(Complaint complaint, Setup setup) {
        return Inputs.of(setup).stream()
                .filter(inputs -> complaint.in() != null
                        && inputs.in() != complaint.in()
                        && inputs.in() != Parameter.Location.PATH
                        && inputs.paths().contains(complaint.path()))
                .findFirst()
                .flatMap(inputs -> adding(complaint, inputs.without(complaint.path()), inputs.value(complaint.path()))
                        .map(mended -> new Remedy(
                                "The request has it in the %s instead. Move it."
                                        .formatted(inputs.in().name().toLowerCase(Locale.ROOT)),
                                mended)));
    }

    /** An API can't get a secret by asking for its name. */
    private static Optional<Remedy> fromVariable(Complaint complaint, Inquiry inquiry) {
        return inquiry.setup().variables().effective().values().stream()
                .filter(variable -> NearMiss.plain(variable.name()).equals(NearMiss.plain(complaint.name()))
                        && !variable.value().isBlank())
                .filter(variable -> inquiry.background().masker().mask(variable).equals(variable)
                        && !variable.value().contains("{{"))
                .findFirst()
                .flatMap(variable -> adding(complaint, inquiry.setup(), Json.write(Setup.reference(variable.name())))
                        .map(mended -> new Remedy(
                                "The variable " + inquiry.quoteVariable(variable.name()) + " fits it.", mended)));
    }

    private static Optional<Setup> adding(Complaint complaint, Setup setup, String json) {
        return Field.parts(complaint, setup).stream()
                .findFirst()
                .flatMap(inputs -> inputs.with(complaint.path(), json));
    }
}
