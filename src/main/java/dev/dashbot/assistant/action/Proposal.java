package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.Edit;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Placeholders;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An action as a model or an importer puts it forward, not yet checked against the workspace.
 *
 * @param meta what its card shows beside the value
 * @param credentials what the numbered placeholders in the value stand for
 * @param imported for an action that applies a request: that request, with the variables and the spec that it needs
 */
public record Proposal(
        String action,
        String target,
        String field,
        JsonNode value,
        Map<String, String> meta,
        @Nullable Imported imported,
        Map<String, Placeholders.Hidden> credentials) {
    public static final String REQUEST = "httpRequestModel";
    public static final String ENVIRONMENT = "environment";
    public static final String TEST = "test";
    public static final String TO_SELECTED = "apply_to_selected";
    public static final String TO_NEW = "apply_to_new";

    public Proposal {
        meta = requireNonNullElse(meta, Map.of());
    }

    public Proposal(String action, String target, String field, JsonNode value) {
        this(action, target, field, value, Map.of(), null, Map.of());
    }

    public Proposal(String action, String target, String field, String value) {
        this(action, target, field, TextNode.valueOf(value));
    }

    /** A diagnosis's edits as actions. */
    public static List<Proposal> of(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new Proposal(
                        edit.action(),
                        edit.action().equals("set_variable") ? ENVIRONMENT : REQUEST,
                        edit.field(),
                        edit.value()))
                .toList();
    }

    /** Whether it edits the selected request or a variable, which a trial can judge. */
    public boolean changesTheSend() {
        return (target.equals(REQUEST) || target.equals(ENVIRONMENT))
                && !field.equals(TO_NEW)
                && !action.equals(Handlers.OTHER);
    }

    /** One line, such as "add_header Accept: text/csv", with at most {@code limit} characters of the value. */
    public String describe(int limit) {
        String shown = Texts.shorten(Texts.oneLine(value.isTextual() ? value.asText() : value.toString()), limit);
        return (action + " " + field).strip() + (shown.isEmpty() ? "" : ": " + shown);
    }

    public Proposal withValue(JsonNode other) {
        return new Proposal(action, target, field, other, meta, imported, credentials);
    }

    public Proposal withMeta(String name, String text) {
        Map<String, String> more = new TreeMap<>(meta);
        more.put(name, text);
        return new Proposal(action, target, field, value, more, imported, credentials);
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
        return withValue(Json.mapTexts(value, change));
    }

    Proposal withCredentials(Map<String, Placeholders.Hidden> credentials) {
        return new Proposal(action, target, field, value, meta, imported, credentials);
    }
}
