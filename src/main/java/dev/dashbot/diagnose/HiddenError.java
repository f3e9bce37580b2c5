package dev.dashbot.diagnose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Exchange;
import java.util.Optional;
import java.util.stream.Stream;

/** An error that a body reports under a successful status. */
public final class HiddenError {
    private HiddenError() {}

    /** The part of the body that reports it. A record that merely has an error as a field, as a failed job does, is none. */
    public static Optional<JsonNode> in(Exchange.Response response) {
        return response.status() >= 300
                ? Optional.empty()
                : Json.parse(response.body()).filter(HiddenError::isFailure);
    }

    /** Whether the only sign is a text named "error", which some APIs fill in on success too. */
    static boolean isDoubtful(Exchange.Response response) {
        return in(response)
                .filter(body -> body.path("error").isTextual() && !isFailure(((ObjectNode) body).without("error")))
                .isPresent();
    }

    private static boolean isFailure(JsonNode body) {
        boolean deniesSuccess =
                Stream.of("ok", "success").map(body::path).anyMatch(flag -> flag.isBoolean() && !flag.asBoolean());
        boolean hasError = Stream.of("errors", "error").map(body::path).anyMatch(HiddenError::saysSomething);
        boolean hasFailedStatus = body.path("status").asText().matches("(?i)error|fail");
        return !body.has("id") ? deniesSuccess || hasError || hasFailedStatus : body.has("jsonrpc") && hasError;
    }

    private static boolean saysSomething(JsonNode error) {
        return error.isContainerNode()
                ? !error.isEmpty()
                : error.isTextual()
                        ? !error.asText().matches("(?i)\\s*(?:none|ok|null|false|0)?\\s*")
                        : error.isBoolean() && error.asBoolean();
    }
}
