package dev.dashbot.diagnose;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;

/** The API says in its own words what is wrong, in an error response or in a GraphQL result. */
final class ApiMessage implements Rule {
    /** Where APIs put their message, the most specific first. */
    private static final List<String> PLACES = List.of(
            "/errors/0/message",
            "/errors/0/detail",
            "/error/message",
            "/error_description",
            "/detail",
            "/message",
            "/errors/0",
            "/error",
            "/title");

    @Override
    public List<Message.Finding> examine(Evidence evidence) {
        Exchange.Response response = evidence.exchange().response();
        if (response == null) {
            return List.of();
        }
        boolean failed = response.status() >= 400;
        Optional<JsonNode> json = Json.parse(response.body());
        Optional<String> message = json.isPresent()
                ? PLACES.stream()
                        .filter(place -> failed || place.startsWith("/errors/"))
                        .map(json.get()::at)
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::asText)
                        .findFirst()
                : Optional.of(response.body())
                        .filter(body -> failed
                                && HttpSyntax.mediaType(response.headers()).equals("text/plain"));
        String lead =
                failed ? "The API says: " : "The status is " + response.status() + ", but the body reports an error: ";
        return message
                .filter(text -> !text.isBlank())
                .map(text -> new Message.Finding("api_message", lead + evidence.quote(text)))
                .stream()
                .toList();
    }
}
