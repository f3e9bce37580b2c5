package dev.dashbot.imports.openapi.value;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * The value chosen for a parameter or a body.
 *
 * @param text the author's own spelling, where an example is a whole body written as a string; else empty
 * @param isExample whether the author gave the value as a whole
 * @param isValid whether it meets its schema, as far as can be told
 */
public record Choice(JsonNode value, String text, boolean isExample, boolean isValid) {}
