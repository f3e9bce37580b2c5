package dev.dashbot.oauth2;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.Base64;
import java.util.Optional;

/** Reads a JWT's payload. The signature is the API's to check, and is not. */
final class Claims {
    private Claims() {}

    static Optional<JsonNode> of(String token) {
        String[] parts = token.split("\\.", -1);
        if (parts.length != 3) {
            return Optional.empty();
        }
        try {
            return Json.parse(new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8))
                    .filter(JsonNode::isObject);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
