package dev.dashbot.doc;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.HiddenError;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.shape.Format;
import dev.dashbot.workspace.Exchange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The errors that the history shows, and those that the spec lists, by status. */
final class ErrorSection {
    /** Where APIs put their message, the most specific first. */
    private static final List<String> PLACES = List.of(
            "/errors/0/message",
            "/errors/0/detail",
            "/error/message",
            "/error_description",
            "/detail/0/msg",
            "/detail",
            "/message",
            "/errors/0",
            "/error",
            "/title");

    private ErrorSection() {}

    static String write(Material material) {
        Map<String, List<Exchange.Response>> seen = material.sends().stream()
                .flatMap(send -> Stream.ofNullable(send.exchange().response()))
                .filter(response ->
                        response.status() >= 400 || HiddenError.in(response).isPresent())
                .collect(Collectors.groupingBy(response -> Integer.toString(response.status())));
        Map<String, String> listed = new HashMap<>();
        material.contract()
                .ifPresent(contract -> contract.responses().forEach((status, response) -> {
                    if (status.matches("[45]..|default")) {
                        listed.put(status, response.path("description").asText());
                    }
                }));
        Quoter quoter = material.quoter();
        Table table = new Table("Status", "Meaning", "Seen", "Latest message");
        Stream.concat(seen.keySet().stream(), listed.keySet().stream())
                .distinct()
                .sorted()
                .forEach(status -> {
                    List<Exchange.Response> responses = seen.getOrDefault(status, List.of());
                    Optional<Exchange.Response> latest = responses.stream().findFirst();
                    table.add(
                            status.equals("default") ? "any other" : quoter.line(status),
                            quoter.line(listed.getOrDefault(
                                    status, latest.map(ErrorSection::meaning).orElse(""))),
                            responses.isEmpty() ? "" : responses.size() == 1 ? "once" : responses.size() + " times",
                            latest.map(response -> message(response, quoter)).orElse(""));
                });
        return table.toMarkdown();
    }

    private static String meaning(Exchange.Response response) {
        return response.status() < 400 ? "An error in the body" : response.statusText();
    }

    private static String message(Exchange.Response response, Quoter quoter) {
        Optional<JsonNode> json = Json.parse(response.body());
        if (json.isEmpty()) {
            boolean isPage = Format.of(HttpSyntax.mediaType(response.headers()), response.body()) == Format.HTML;
            return isPage || response.body().isBlank() ? "" : quoter.code(response.body());
        }
        return quoter.code(PLACES.stream()
                .map(json.get()::at)
                .filter(node -> node.isTextual() && !node.asText().isBlank())
                .map(JsonNode::asText)
                .findFirst()
                .orElseGet(json.get()::toString));
    }
}
