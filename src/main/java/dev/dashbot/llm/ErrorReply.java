package dev.dashbot.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An error from a provider, in any of their shapes. Its text may hold the key: show it through {@link Endpoint#quote}.
 *
 * @param status for an error inside a stream, the HTTP status that it stands for, or 0
 */
record ErrorReply(int status, boolean isInStream, Map<String, String> headers, String body) {
    private static final int MAX_BYTES = 64 * 1024;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d+)?");

    static ErrorReply read(Transport.Response response) {
        String body;
        try {
            body = new String(response.body().readNBytes(MAX_BYTES), UTF_8);
        } catch (IOException broken) {
            // The status still tells most of it.
            body = "";
        }
        return new ErrorReply(response.status(), false, response.headers(), body);
    }

    static ErrorReply inStream(String body) {
        JsonNode error = error(body);
        int code = error.path("code").asInt();
        int status = switch (error.path("type").asText()) {
            case "overloaded_error" -> 529;
            case "rate_limit_error" -> 429;
            case "api_error", "server_error" -> 500;
            case "authentication_error" -> 401;
            default -> code >= 400 && code < 600 ? code : 0;
        };
        return new ErrorReply(status, true, Map.of(), body);
    }

    static boolean isError(JsonNode document) {
        JsonNode error = document.path("error");
        return !error.isEmpty()
                || (error.isTextual() && !error.asText().isEmpty())
                || document.path("object").asText().equals("error");
    }

    boolean mentions(String word) {
        return body.contains(word);
    }

    boolean mentions(Pattern words) {
        return words.matcher(body).find();
    }

    /** The provider's own explanation. A web page has none. */
    String message() {
        JsonNode error = error(body);
        return Stream.of(error, error.path("message"), error.path("detail"))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse(body.stripLeading().startsWith("<") ? "" : body);
    }

    /** How long the server asks to be left alone, or zero. */
    Duration retryAfter() {
        String header = headers.getOrDefault("retry-after", "");
        String inBody = error(body).findPath("retryDelay").asText().replaceFirst("s$", "");
        return duration(headers.getOrDefault("retry-after-ms", ""), 1)
                .or(() -> duration(header, 1000))
                .or(() -> until(header))
                .or(() -> duration(inBody, 1000))
                .orElse(Duration.ZERO);
    }

    @Override
    public String toString() {
        return "HTTP " + status;
    }

    private static JsonNode error(String body) {
        JsonNode document = Json.parse(body).orElse(MissingNode.getInstance());
        JsonNode first = document.isArray() ? document.path(0) : document;
        return first.hasNonNull("error") ? first.path("error") : first;
    }

    private static Optional<Duration> duration(String number, int unitMillis) {
        return NUMBER.matcher(number).matches()
                ? Optional.of(Duration.ofMillis(Math.round(Double.parseDouble(number) * unitMillis)))
                : Optional.empty();
    }

    private static Optional<Duration> until(String date) {
        try {
            Instant then = ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(Duration.between(Instant.now(), then)).filter(wait -> !wait.isNegative());
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }
}
