package dev.dashbot.assistant.task;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Exchange;

/** Describes a response body by its size and outline. */
final class BodyShape {
    private static final int MAX_KEYS = 12;

    private BodyShape() {}

    /** One sentence of Markdown; empty without a response. */
    static String describe(Evidence evidence) {
        Exchange.Response response = evidence.exchange().response();
        if (response == null) {
            return "";
        } else if (response.size() == 0) {
            return "It has no body.";
        }
        String type = HttpSyntax.mediaType(response.headers());
        String content = Json.parse(response.body())
                .map(json -> "JSON: " + outline(json, evidence))
                .orElse((response.binary() ? "binary data" : "text")
                        + (type.isEmpty() ? "" : " of type " + evidence.quote(type)));
        return "The body is " + Texts.size(response.size()) + " of " + content + ".";
    }

    private static String outline(JsonNode json, Evidence evidence) {
        if (json.isArray()) {
            return "a list of " + Texts.count(json.size(), "item")
                    + (json.path(0).isObject() ? ", the first with " + keys(json.get(0), evidence) : "");
        }
        return json.isObject()
                ? "an object with " + keys(json, evidence)
                : "the value " + evidence.quote(json.toString());
    }

    private static String keys(JsonNode object, Evidence evidence) {
        if (object.isEmpty()) {
            return "no fields";
        }
        return Texts.some(
                object.properties(),
                MAX_KEYS,
                field -> evidence.quote(field.getKey())
                        + (field.getValue().isArray()
                                ? " (" + Texts.count(field.getValue().size(), "item") + ")"
                                : ""));
    }
}
