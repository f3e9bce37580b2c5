package dev.dashbot.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.contract.Contract;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the fields of a request's body. */
record BodySlots(Request request, Filler filler, @Nullable Contract contract) {
    List<Slot> all() {
        Body body = request.body();
        if (body instanceof Body.Text text) {
            return inJson(text.text(), schema("json"), Body.Text::new).stream()
                    .filter(slot -> !request.speaksGraphQl() || slot.name().matches("query|variables\\..*"))
                    .toList();
        } else if (body instanceof Body.GraphQl operation) {
            return inJson(
                    operation.variables(),
                    null,
                    variables -> new Body.GraphQl(operation.query(), variables, operation.operationName()));
        } else if (body instanceof Body.Form form) {
            return inForm(form.fields(), row -> row, Row::withValue, Body.Form::new);
        } else if (body instanceof Body.Multipart multipart) {
            return inForm(
                    multipart.parts(),
                    part -> new Row(part.name(), part.value(), part.enabled()),
                    (part, value) -> Part.text(part.name(), value),
                    Body.Multipart::new);
        }
        return List.of();
    }

    private List<Slot> inJson(String text, @Nullable ValueShape root, Function<String, Body> body) {
        EditableJson json = EditableJson.of(text).orElse(null);
        if (json == null) {
            return List.of();
        }
        List<Slot> slots = new ArrayList<>();
        json.members().forEach(member -> slots.add(slot(json, member, root, body)));
        if (root != null && json.isObject()) {
            root.properties().forEach((name, schema) -> {
                if (!schema.get("readOnly").asBoolean()
                        && slots.stream().noneMatch(slot -> slot.name().equals(name))) {
                    Function<JsonNode, Request> with = value -> with(body.apply(json.adding(name, value)));
                    slots.add(new Slot(Slot.Place.JSON, name, MissingNode.getInstance(), schema, false, with, null));
                }
            });
        }
        return slots;
    }

    private Slot slot(
            EditableJson json, EditableJson.Member member, @Nullable ValueShape root, Function<String, Body> body) {
        ValueShape schema = root;
        boolean isRequired = false;
        StringBuilder name = new StringBuilder();
        for (EditableJson.Step step : member.path()) {
            String field = step.name();
            name.append(field == null ? "[0]" : (name.isEmpty() ? "" : ".") + field);
            if (schema != null) {
                isRequired = schema.required().contains(field);
                schema = field == null ? schema.items() : schema.property(field);
            }
        }
        return new Slot(
                Slot.Place.JSON,
                name.toString(),
                Json.mapTexts(member.value(), filler::fillIfPossible),
                schema,
                isRequired && !(schema != null && schema.get("readOnly").asBoolean()),
                value -> with(body.apply(json.with(member, value))),
                () -> with(body.apply(json.without(member))));
    }

    private <T> List<Slot> inForm(
            List<T> entries, Function<T, Row> asRow, BiFunction<T, String, T> change, Function<List<T>, Body> body) {
        ValueShape root = schema("form");
        List<Slot> slots = new ArrayList<>();
        for (Row row : UrlSlots.firstOfEachName(entries.stream().map(asRow).toList())) {
            Predicate<T> isIt = entry -> asRow.apply(entry).name().equals(row.name());
            Optional<Parameter> declared = UrlSlots.declared(contract, Parameter.Location.FORM, row.name());
            slots.add(new Slot(
                    Slot.Place.FORM,
                    row.name(),
                    TextNode.valueOf(filler.fillIfPossible(row.value())),
                    root == null ? UrlSlots.schema(contract, declared) : root.property(row.name()),
                    root == null
                            ? declared.filter(Parameter::required).isPresent()
                            : root.required().contains(row.name()),
                    value -> with(body.apply(entries.stream()
                            .map(entry -> isIt.test(entry) ? change.apply(entry, value.asText()) : entry)
                            .toList())),
                    () -> with(body.apply(entries.stream().filter(isIt.negate()).toList()))));
        }
        return slots;
    }

    /** The spec's schema for the first media type whose name holds the word. */
    private @Nullable ValueShape schema(String word) {
        if (contract == null) {
            return null;
        }
        return contract.requestContent().entrySet().stream()
                .filter(content ->
                        content.getKey().contains(word) || content.getKey().equals("*/*"))
                .map(Map.Entry::getValue)
                .filter(JsonNode::isObject)
                .findFirst()
                .map(contract::shape)
                .orElse(null);
    }

    private Request with(Body body) {
        return request.toBuilder().body(body).build();
    }
}
