package dev.dashbot.testing;

import dev.dashbot.base.Json;
import java.util.Map;

/** What a scripted model says. */
public final class Envelopes {
    private Envelopes() {}

    public static String envelope(String explanation, Object... actions) {
        return "{\"explanation\":" + Json.write(explanation) + ",\"actions\":" + Json.write(actions) + "}";
    }

    public static Map<String, Object> action(String action, String field, Object value) {
        String target = action.equals("set_variable") ? "environment" : "httpRequestModel";
        return Map.of("action", action, "target", target, "field", field, "value", value);
    }
}
