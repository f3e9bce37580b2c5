package dev.dashbot.llm;

import static java.util.Objects.requireNonNullElse;

import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.CancellationUnsupportedHandle;
import dev.langchain4j.http.client.sse.ServerSentEvent;
import dev.langchain4j.http.client.sse.ServerSentEventContext;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.langchain4j.model.output.TokenUsage;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * langchain4j's part in one call: it writes the request, and reads text and token counts out of events. Nothing is
 * thrown through its callbacks, since it would log that and carry on.
 */
final class Codec {
    /** Never called. What langchain4j appends to it is the route. */
    private static final String BASE_URL = "http://model.invalid";

    private static final Set<String> REPLACED_HEADERS =
            Set.of("authorization", "x-api-key", "x-goog-api-key", "user-agent");

    private final Transport.Request request;
    private final ServerSentEventListener listener;
    private final ServerSentEventContext context = new ServerSentEventContext(new CancellationUnsupportedHandle());
    private final StringBuilder decoded = new StringBuilder();
    private TokenUsage usage = new TokenUsage();
    private boolean hasFailed;

    Codec(Dialect dialect, Prompt prompt, Options options) {
        Handoff handoff = new Handoff();
        dialect.model(BASE_URL, handoff, options).chat(ChatRequests.of(prompt, options.format()), new Handler());
        HttpRequest written = handoff.request();
        request = new Transport.Request(
                written.url().substring(BASE_URL.length()), headers(written), dialect.edit(written.body(), options));
        listener = handoff.listener();
        listener.onOpen(SuccessfulHttpResponse.builder().statusCode(200).build());
    }

    Transport.Request request() {
        return request;
    }

    /** The text that the event adds, which is often empty, or nothing if the event can't be read. */
    Optional<String> decode(String name, String data) {
        decoded.setLength(0);
        try {
            listener.onEvent(new ServerSentEvent(name, data), context);
        } catch (RuntimeException unreadable) {
            hasFailed = true;
        }
        return hasFailed ? Optional.empty() : Optional.of(decoded.toString());
    }

    /** Ends the stream, and adds its token counts to the text. */
    Completion complete(String text) {
        listener.onClose();
        return new Completion(
                text, requireNonNullElse(usage.inputTokenCount(), 0), requireNonNullElse(usage.outputTokenCount(), 0));
    }

    private static Map<String, String> headers(HttpRequest written) {
        Map<String, String> headers = new HashMap<>();
        written.headers().forEach((name, values) -> {
            if (!REPLACED_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                headers.put(name, String.join(", ", values));
            }
        });
        return headers;
    }

    private final class Handler implements StreamingChatResponseHandler {
        @Override
        public void onPartialResponse(String text) {
            decoded.append(text);
        }

        @Override
        public void onCompleteResponse(ChatResponse response) {
            usage = requireNonNullElse(response.tokenUsage(), usage);
        }

        @Override
        public void onError(Throwable unreadable) {
            hasFailed = true;
        }
    }
}
