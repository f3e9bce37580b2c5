package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an agent is told of a tool. Its parameters give both the input schema and the check of a call. */
record Definition(String name, String title, String description, Effect effect, List<Parameter> parameters) {
    enum Effect {
        READS,
        /** Adds a message to a thread. */
        PROPOSES,
        /** The same, and may fetch a URL. */
        FETCHES_AND_PROPOSES,
        /** Not read-only, since it adds to the history, and scripts may set variables. */
        SENDS_SAFELY,
        SENDS_ANYTHING
    }

    McpSchema.Tool toProtocol() {
        Map<String, Object> properties = new LinkedHashMap<>();
        parameters.forEach(parameter -> properties.put(parameter.name(), parameter.schema()));
        List<String> required = parameters.stream()
                .filter(Parameter::isRequired)
                .map(Parameter::name)
                .toList();
        Map<String, Object> schema =
                Map.of("type", "object", "properties", properties, "required", required, "additionalProperties", false);
        return McpSchema.Tool.builder(name, schema)
                .title(title)
                .description(description)
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(effect == Effect.READS)
                        .idempotentHint(effect == Effect.READS)
                        .destructiveHint(effect == Effect.SENDS_ANYTHING)
                        .openWorldHint(effect != Effect.READS && effect != Effect.PROPOSES)
                        .build())
                .build();
    }

    /** Throws a {@link Problem} for the first argument that is unknown, missing or of the wrong kind. */
    void check(JsonNode arguments) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        for (Map.Entry<String, JsonNode> argument : arguments.properties()) {
            if (!names.contains(argument.getKey())) {
                throw Problem.invalid(
                        "invalid_argument",
                        "%s has no argument \"%s\". It takes: %s."
                                .formatted(name, argument.getKey(), String.join(", ", names)));
            }
        }
        parameters.forEach(parameter -> parameter.check(arguments.path(parameter.name())));
    }
}
