package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the errors by field that frameworks answer with. They come in two layouts, under many names. */
final class ErrorFormats {
    private static final int MAX = 25;

    private static final List<String> HOLDERS = List.of(
            "/detail",
            "/errors",
            "/invalid-params",
            "/invalid_params",
            "/violations",
            "/fieldErrors",
            "/field_errors",
            "/issues",
            "/details",
            "/ModelState",
            "/error/details",
            "/error/errors",
            "/error/issues",
            "/error/fields",
            "/error",
            "/fields",
            "");
    private static final List<String> NAMES = List.of(
            "/loc",
            "/field",
            "/source/pointer",
            "/source/parameter",
            "/pointer",
            "/instancePath",
            "/path",
            "/param",
            "/parameter",
            "/property",
            "/propertyPath",
            "/name");
    private static final List<String> TEXTS =
            List.of("msg", "defaultMessage", "detail", "message", "reason", "description", "title", "error", "code");
    private static final Map<String, Parameter.Location> LOCATIONS = Map.of(
            "body",
            Parameter.Location.BODY,
            "query",
            Parameter.Location.QUERY,
            "path",
            Parameter.Location.PATH,
            "header",
            Parameter.Location.HEADER);

    private ErrorFormats() {}

    static List<Complaint> in(JsonNode body) {
        for (String place : HOLDERS) {
            JsonNode holder = body.at(place);
            boolean isOneItem = place.equals("/error") && (holder.has("param") || holder.has("field"));
            Stream<Complaint> found = holder.isArray() || isOneItem
                    ? (isOneItem ? Stream.of(holder) : holder.valueStream())
                            .limit(MAX)
                            .flatMap(item -> item(item).stream())
                    : byName(holder, "", place.matches(".*(?:rrors|fields)"));
            List<Complaint> complaints = found.limit(MAX).toList();
            if (!complaints.isEmpty()) {
                return complaints;
            }
        }
        return List.of();
    }

    /** An item of a list that names its field: FastAPI, Spring, JSON:API, problem documents, Zod, Ajv, Stripe. */
    private static Optional<Complaint> item(JsonNode item) {
        String text = TEXTS.stream()
                .map(item::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse("");
        List<String> steps = NAMES.stream()
                .map(item::at)
                .filter(name -> name.isTextual() || name.isArray())
                .findFirst()
                .map(name -> name.isArray()
                        ? name.valueStream().map(JsonNode::asText).toList()
                        : Complaint.of(name.asText(), "").path())
                .orElse(List.of());
        Parameter.Location in = item.has("loc") && !steps.isEmpty() ? LOCATIONS.get(steps.get(0)) : null;
        Stream<String> last = Stream.of("/params/missingProperty", "/params/additionalProperty", "/keys/0")
                .map(item::at)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText);
        List<String> path =
                Stream.concat(steps.stream().skip(in == null ? 0 : 1), last).toList();
        List<String> choices = Stream.of(
                        "/params/allowedValues",
                        "/options",
                        "/allowed",
                        "/allowed_values",
                        "/allowedValues",
                        "/ctx/enum_values")
                .flatMap(place -> item.at(place).valueStream())
                .map(JsonNode::asText)
                .toList();
        List<Demand> demands = Stream.concat(Stream.of(new Demand.OneOf(choices)), Demands.in(text).stream())
                .toList();
        return text.isEmpty() || path.isEmpty()
                ? Optional.empty()
                : Optional.of(new Complaint(in, path, text, demands));
    }

    /** An object from names to messages: Rails, Laravel, ASP.NET, Django. Only under a telling key is a lone text a message. */
    private static Stream<Complaint> byName(JsonNode holder, String prefix, boolean takesText) {
        // ASP.NET also calls the action's parameter missing when it can't read a value of the body.
        boolean isUnread =
                holder.propertyStream().anyMatch(member -> member.getKey().startsWith("$."));
        return holder.propertyStream()
                .limit(MAX)
                .filter(member -> !isUnread || member.getKey().startsWith("$."))
                .filter(member ->
                        !member.getKey().matches("message|errors?|errorMessages|non_field_errors|base|code|status"))
                .flatMap(member -> {
                    JsonNode value = member.getValue();
                    JsonNode first = value.isArray() ? value.path(0) : value;
                    if (first.isTextual() && (takesText || value.isArray())) {
                        return Stream.of(Complaint.of(prefix + member.getKey(), first.asText()));
                    } else if (takesText && first.path("message").isTextual()) {
                        return Stream.of(Complaint.of(
                                prefix + member.getKey(), first.path("message").asText()));
                    }
                    return takesText && prefix.length() < 100
                            ? byName(value, prefix + member.getKey() + ".", true)
                            : Stream.empty();
                });
    }
}
