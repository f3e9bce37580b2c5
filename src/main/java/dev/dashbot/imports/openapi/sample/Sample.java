package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;

/** A value for a schema. Where no valid one was found, it is the nearest miss. */
public record Sample(JsonNode value, boolean isValid) {}
