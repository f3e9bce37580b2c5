package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Cancellation;
import dev.dashbot.workspace.Row;
import java.util.List;

/**
 * One call of a tool, with checked arguments.
 *
 * @param agent what the client calls itself
 */
record Call(JsonNode arguments, String agent, Cancellation cancellation) {
    boolean has(String name) {
        return arguments.hasNonNull(name);
    }

    /** Empty if it was left out. */
    String text(String name) {
        return arguments.path(name).asText("");
    }

    int number(String name, int otherwise) {
        return arguments.path(name).asInt(otherwise);
    }

    boolean flag(String name, boolean otherwise) {
        return arguments.path(name).asBoolean(otherwise);
    }

    List<Row> pairs(String name) {
        return arguments
                .path(name)
                .propertyStream()
                .map(pair -> Row.of(pair.getKey(), pair.getValue().asText()))
                .toList();
    }
}
