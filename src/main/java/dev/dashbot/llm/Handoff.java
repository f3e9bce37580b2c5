package dev.dashbot.llm;

import static java.util.Objects.requireNonNull;

import dev.langchain4j.http.client.HttpClient;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.http.client.sse.ServerSentEventParser;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP client that langchain4j is given for one call. It keeps the request and its listener and sends nothing:
 * langchain4j's own client can't be cancelled before the first token, hides headers, and misses an early end.
 */
final class Handoff implements HttpClientBuilder, HttpClient {
    private @Nullable HttpRequest request;
    private @Nullable ServerSentEventListener listener;

    HttpRequest request() {
        return requireNonNull(request, "langchain4j made no request");
    }

    ServerSentEventListener listener() {
        return requireNonNull(listener, "langchain4j made no request");
    }

    @Override
    public void execute(HttpRequest request, ServerSentEventParser parser, ServerSentEventListener listener) {
        this.request = request;
        this.listener = listener;
    }

    @Override
    public SuccessfulHttpResponse execute(HttpRequest request) {
        throw new UnsupportedOperationException("Model calls always stream.");
    }

    @Override
    public HttpClient build() {
        return this;
    }

    @Override
    public Duration connectTimeout() {
        return Duration.ZERO;
    }

    @Override
    public HttpClientBuilder connectTimeout(Duration ignored) {
        return this;
    }

    @Override
    public Duration readTimeout() {
        return Duration.ZERO;
    }

    @Override
    public HttpClientBuilder readTimeout(Duration ignored) {
        return this;
    }
}
