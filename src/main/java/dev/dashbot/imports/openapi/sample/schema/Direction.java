package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;

/** Which way a value travels. */
public enum Direction {
    REQUEST("readOnly"),
    RESPONSE("writeOnly");

    private final String keyword;

    Direction(String keyword) {
        this.keyword = keyword;
    }

    /** Whether a property with this schema stays out of such a message, and so is never required in it. */
    boolean excludes(JsonNode schema) {
        return schema.path(keyword).booleanValue();
    }
}
