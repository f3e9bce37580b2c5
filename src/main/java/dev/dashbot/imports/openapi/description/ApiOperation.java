package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One method of one path.
 *
 * @param path as the description writes it
 * @param parameters its own and its path's
 */
public record ApiOperation(String method, String path, JsonNode node, JsonNode pathItem, List<Parameter> parameters) {
    /** Such as "GET /pets". */
    public String key() {
        return method + " " + path;
    }

    public List<Parameter> parametersIn(Parameter.Location location) {
        return parameters.stream()
                .filter(parameter -> parameter.in() == location)
                .toList();
    }
}
