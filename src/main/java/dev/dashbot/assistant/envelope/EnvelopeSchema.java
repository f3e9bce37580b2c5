package dev.dashbot.assistant.envelope;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Once;
import dev.dashbot.base.Resources;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.everit.json.schema.EnumSchema;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONException;
import org.json.JSONObject;

/** Validates against schemas/envelope.schema.json, and words the first fault. */
final class EnvelopeSchema {
    /** Loaded with the first reply, since most commands get none. */
    private final Supplier<Schema> schema = new Once<>(() -> SchemaLoader.builder()
            .draftV7Support()
            .schemaJson(new JSONObject(Resources.text("schemas/envelope.schema.json")))
            .build()
            .load()
            .build());

    /** Checks all but the actions themselves. */
    Optional<String> faultOfEnvelope(ObjectNode envelope) {
        ObjectNode shell = Json.object().setAll(envelope);
        if (shell.path("actions").isArray()) {
            shell.remove("actions");
        }
        return fault(shell);
    }

    Optional<String> faultOfAction(JsonNode action) {
        if (!action.isObject()) {
            return Optional.of("it is not an object");
        }
        ObjectNode alone = Json.object().put("explanation", "");
        alone.putArray("actions").add(action);
        return fault(alone);
    }

    private Optional<String> fault(JsonNode document) {
        try {
            schema.get().validate(new JSONObject(Json.write(document)));
            return Optional.empty();
        } catch (ValidationException e) {
            return Optional.of(word(e));
        } catch (JSONException e) {
            return Optional.of("it is nested too deeply");
        }
    }

    private static String word(ValidationException failure) {
        if (!failure.getCausingExceptions().isEmpty()) {
            // The order of everit's causes varies between runs.
            return failure.getCausingExceptions().stream()
                    .map(EnvelopeSchema::word)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }
        String key = "\"" + failure.getPointerToViolation().replaceFirst(".*/", "") + "\"";
        if (key.equals("\"action\"")) {
            return "there is no such action";
        } else if (failure.getViolatedSchema() instanceof EnumSchema allowed) {
            return key + " must be one of: "
                    + allowed.getPossibleValuesAsList().stream()
                            .map(String::valueOf)
                            .collect(joining(", "));
        }
        return switch (failure.getKeyword()) {
            case "required" -> failure.getErrorMessage().replaceFirst(".*\\[(.*)].*", "\"$1\" is missing");
            case "minLength" -> key + " is empty";
            default -> key + " has the wrong type";
        };
    }
}
