package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A collection, a design document or a set of global environments. */
record Workspace(
        String name, String description, JsonNode baseEnvironment, List<JsonNode> environments, List<Item> items) {}
