package dev.dashbot.assistant.context;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.contract.Contract;
import dev.dashbot.contract.SpecField;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.secret.Masker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** What the linked spec says of a request's operation, in a line for each parameter and field. */
final class SpecExcerpt {
    private static final int MAX_FIELDS = 40;
    private static final int MAX_DESCRIPTION = 100;

    private final List<String> lines = new ArrayList<>();
    private final Contract contract;
    private final Masker masker;

    private SpecExcerpt(Contract contract, Masker masker) {
        this.contract = contract;
        this.masker = masker;
    }

    /** Where its share is small, descriptions go first, and then the inner fields. */
    static Passage of(Contract contract, OptionalInt status, Masker masker) {
        String whole = new SpecExcerpt(contract, masker).write(status, MAX_FIELDS, true);
        return new Passage(Tokens.count(whole), share -> {
            String text = whole;
            for (int fields = MAX_FIELDS; fields > 2 && Tokens.count(text) > share; fields /= 2) {
                text = new SpecExcerpt(contract, masker).write(status, fields, false);
            }
            return text;
        });
    }

    private String write(OptionalInt status, int maxFields, boolean describes) {
        JsonNode operation = contract.operation().node();
        lines.add("## The operation in its spec");
        lines.add(contract.operation().key()
                + (operation.path("deprecated").asBoolean() ? " (deprecated)" : "")
                + remark(operation.path("summary").asText()));
        addFields(
                "Parameters:",
                contract.operation().parameters().stream()
                        .filter(parameter -> parameter.in() != Parameter.Location.BODY)
                        .sorted(Comparator.comparing(parameter -> !parameter.required()))
                        .limit(maxFields)
                        .map(parameter -> SpecField.of(contract, parameter)
                                .at(parameter.name() + " in "
                                        + parameter.in().name().toLowerCase(Locale.ROOT)))
                        .toList(),
                describes);
        addContent("Request body", contract.requestContent(), Direction.REQUEST, maxFields, describes);
        lines.add("Statuses: " + String.join(", ", contract.responses().keySet()));
        int shown = status.orElse(contract.successStatus());
        contract.response(shown)
                .ifPresent(response -> lines.add("Response " + shown
                        + remark(response.path("description").asText())));
        addContent("Response body", contract.responseContent(shown), Direction.RESPONSE, maxFields, describes);
        return masker.mask(String.join("\n", lines));
    }

    private void addContent(
            String title, Map<String, JsonNode> content, Direction direction, int maxFields, boolean describes) {
        if (!content.isEmpty()) {
            List<SpecField> fields = SpecField.below(contract, Contract.mainSchema(content), direction, maxFields);
            lines.add(title + " as " + Texts.some(List.copyOf(content.keySet())));
            addFields(fields.size() == maxFields ? "Its first fields:" : "Its fields:", fields, describes);
        }
    }

    private void addFields(String title, List<SpecField> fields, boolean describes) {
        if (!fields.isEmpty()) {
            lines.add(title);
        }
        for (SpecField field : fields) {
            List<String> facts = new ArrayList<>(List.of(field.type()));
            if (field.isRequired()) {
                facts.add("required");
            }
            facts.addAll(field.rules(value -> Texts.shorten(masker.maskValue(field.name(), value), MAX_DESCRIPTION)));
            lines.add("- " + field.path() + " (" + String.join("; ", facts) + ")"
                    + (describes ? remark(field.description()) : ""));
        }
    }

    private String remark(String text) {
        return text.isBlank() ? "" : " — " + Texts.shorten(Texts.oneLine(masker.mask(text)), MAX_DESCRIPTION);
    }
}
