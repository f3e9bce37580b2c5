package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Placeholders;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An action as a model or an importer puts it forward, not yet checked against the workspace.
 *
 * @param credentials what the numbered placeholders in the value stand for
 * @param imported for an action that applies a request: that request, with the variables and the spec that it needs
 */
public record Proposal(
        String action,
        String target,
        String field,
        JsonNode value,
        @Nullable Imported imported,
        Map<String, Placeholders.Hidden> credentials) {
    public static final String REQUEST = "httpRequestModel";
    public static final String TO_SELECTED = "apply_to_selected";
    public static final String TO_NEW = "apply_to_new";

    public Proposal(String action, String target, String field, JsonNode value) {
        this(action, target, field, value, null, Map.of());
    }

    /** The value as text; a structured one as indented JSON. */
    public String text() {
        return value.isTextual() ? value.asText() : Json.writePretty(value);
    }

    /** The value as an object, also where it is given as JSON text. */
    Optional<JsonNode> object() {
        return (value.isTextual() ? Json.parse(value.asText()) : Optional.of(value)).filter(JsonNode::isObject);
    }

    /** A copy with every text in the value changed. */
    Proposal mapTexts(UnaryOperator<String> change) {
        return new Proposal(action, target, field, Json.mapTexts(value, change), imported, credentials);
    }

    Proposal withCredentials(Map<String, Placeholders.Hidden> credentials) {
        return new Proposal(action, target, field, value, imported, credentials);
    }
}
