package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An action as it is offered to the user, with credentials masked.
 *
 * @param changeId the change that applied it, which undoes it; null unless its status is applied
 */
public record Action(
        String id,
        String action,
        String target,
        String field,
        JsonNode value,
        Map<String, String> meta,
        Status status,
        List<Difference> preview,
        Check check,
        @JsonSetter(nulls = Nulls.SET) @Nullable String changeId) {

    public enum Status {
        @JsonProperty("proposed")
        PROPOSED,
        @JsonProperty("applied")
        APPLIED,
        @JsonProperty("undone")
        UNDONE
    }

    /** One line of the diff, such as {@code headers.Accept}. A side is null where the thing is absent. */
    public record Difference(
            String path,
            @JsonSetter(nulls = Nulls.SET) @Nullable String before,
            @JsonSetter(nulls = Nulls.SET) @Nullable String after) {}

    /** What trying the action showed: a test against the stored response, and any other edit against the API. */
    public record Check(String status, String detail) {
        public static final String VERIFIED = "verified";
        public static final String FAILED = "failed";
        public static final Check UNCHECKED = unchecked("");

        public static Check unchecked(String reason) {
            return new Check("unchecked", reason);
        }
    }

    /** The value as text; a structured one as JSON. */
    public String valueText() {
        return value.isTextual() ? value.asText() : value.toString();
    }

    public Action withStatus(Status status, @Nullable String changeId) {
        return new Action(id, action, target, field, value, meta, status, preview, check, changeId);
    }

    public Action with(JsonNode value, Map<String, String> meta) {
        return new Action(id, action, target, field, value, meta, status, preview, check, changeId);
    }

    public Action withCheck(Check check) {
        return new Action(id, action, target, field, value, meta, status, preview, check, changeId);
    }

    public Action withMeta(String name, String text) {
        Map<String, String> more = new TreeMap<>(meta);
        more.put(name, text);
        return with(value, more);
    }
}
