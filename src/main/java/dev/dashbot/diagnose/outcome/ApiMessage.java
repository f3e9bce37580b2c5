package dev.dashbot.diagnose.outcome;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.HttpSyntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The API says in its own words what is wrong, in an error response or under a successful status. */
final class ApiMessage implements Rule {
    /** Where APIs put their message, the most specific first. */
    private static final List<String> PLACES = List.of(
            "/errors/0/message",
            "/errors/0/detail",
            "/errors/0/title",
            "/error/message",
            "/error_description",
            "/detail",
            "/detail/0/msg",
            "/exception",
            "/message",
            "/message/0",
            "/Message",
            "/errorMessage",
            "/error_message",
            "/errorMessages/0",
            "/msg",
            "/errors/0",
            "/non_field_errors/0",
            "/error",
            "/title",
            "/description",
            "/reason");

    private static final Pattern IN_XML =
            Pattern.compile("(?i)<(?:\\w+:)?(?:faultstring|message|text|detail)(?: [^>]*+)?>([^<]++)<");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if ((reaction.status() < 400 && !reaction.hidesError())
                || inquiry.hasFound("field_error")
                || inquiry.hasFound("graphql_error")) {
            return;
        }
        String statusText =
                NearMiss.plain(requireNonNull(reaction.exchange().response()).statusText());
        Optional<String> message = message(reaction)
                .filter(text -> !text.isBlank() && !NearMiss.plain(text).equals(statusText));
        if (reaction.hidesError()) {
            inquiry.remark(
                    "api_message",
                    "The status is %d, but the body reports an error: %s"
                            .formatted(
                                    reaction.status(),
                                    inquiry.quote(message.orElse(
                                            requireNonNull(reaction.exchange().response())
                                                    .body()))));
        } else {
            message.ifPresent(text -> inquiry.remark("api_message", "The API says: " + inquiry.quote(text)));
        }
    }

    private static Optional<String> message(Reaction reaction) {
        String type = HttpSyntax.mediaType(reaction.headers());
        if (!reaction.json().isMissingNode()) {
            JsonNode body = reaction.json().isArray() ? reaction.json().path(0) : reaction.json();
            return Stream.concat(PLACES.stream().map(body::at), Stream.of(body))
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .findFirst();
        } else if (type.endsWith("xml")) {
            return IN_XML.matcher(reaction.text())
                    .results()
                    .map(found -> found.group(1))
                    .findFirst();
        }
        return Optional.of(reaction.text())
                .filter(text -> (type.isEmpty() || type.startsWith("text/"))
                        && !text.strip().startsWith("<"));
    }
}
