package dev.dashbot.imports.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Nodes;

/** The programs whose archives need a reading of their own. */
enum Creator {
    /** Exports requests that were never sent, with their variables unfilled and percent-encoded. */
    API_DASH,

    /** Chrome and its relatives, which leave a form's parameters encoded. */
    CHROMIUM,

    OTHER;

    static Creator of(JsonNode log) {
        return switch (Nodes.text(log.path("creator").path("name"))) {
            case "API Dash" -> API_DASH;
            case "WebInspector" -> CHROMIUM;
            default -> OTHER;
        };
    }
}
