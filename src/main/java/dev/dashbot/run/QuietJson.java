package dev.dashbot.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;

/** Parses a file that may be full of credentials, so an error tells only the place. */
final class QuietJson {
    private QuietJson() {}

    static JsonNode read(String text, String name) {
        try {
            return Json.reader().readTree(text);
        } catch (JsonProcessingException | NumberFormatException broken) {
            String place = broken instanceof JsonProcessingException parsing && parsing.getLocation() != null
                    ? " at line " + parsing.getLocation().getLineNr()
                    : "";
            throw Problem.invalid("invalid_json", "%s is not valid JSON%s. Mend it there.".formatted(name, place));
        }
    }
}
