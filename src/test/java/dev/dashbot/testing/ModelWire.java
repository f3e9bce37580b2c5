package dev.dashbot.testing;

import dev.dashbot.base.Json;
import java.util.Locale;

/** How each provider's routes, keys, streams and errors look. */
enum ModelWire {
    OLLAMA,
    OPENAI,
    ANTHROPIC,
    GEMINI;

    static ModelWire of(String provider) {
        return valueOf(provider.toUpperCase(Locale.ROOT));
    }

    String basePath() {
        return switch (this) {
            case OLLAMA -> "";
            case OPENAI, ANTHROPIC -> "/v1";
            case GEMINI -> "/v1beta";
        };
    }

    boolean isChat(String path) {
        return path.matches(
                switch (this) {
                    case OLLAMA -> "/api/chat";
                    case OPENAI -> "(/v1|/openai/v1|/openai/deployments/[^/]+)/chat/completions";
                    case ANTHROPIC -> "/v1/messages";
                    case GEMINI -> "/v1beta/models/[^/]+:streamGenerateContent";
                });
    }

    boolean isAuthorized(ModelCall call, String key) {
        boolean isBearer = call.header("authorization").equals("Bearer " + key);
        return switch (this) {
            case OLLAMA -> true;
            case OPENAI -> call.path().startsWith("/openai/") ? key.equals(call.header("api-key")) : isBearer;
            case ANTHROPIC -> isBearer || key.equals(call.header("x-api-key"));
            case GEMINI -> key.equals(call.header("x-goog-api-key"));
        };
    }

    String mediaType() {
        return this == OLLAMA ? "application/x-ndjson" : "text/event-stream";
    }

    String stopReason() {
        return switch (this) {
            case OLLAMA, OPENAI -> "stop";
            case ANTHROPIC -> "end_turn";
            case GEMINI -> "STOP";
        };
    }

    String opening() {
        return switch (this) {
            case OLLAMA, GEMINI -> "";
            case OPENAI -> """
                    data: {"choices":[],"id":""}

                    data: {"id":"1","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

                    """;
            case ANTHROPIC -> """
                    event: message_start
                    data: {"type":"message_start","message":{"id":"1","content":[],"usage":{"input_tokens":11}}}

                    event: content_block_start
                    data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

                    event: ping
                    data: {"type":"ping"}

                    """;
        };
    }

    String piece(String text) {
        String event = switch (this) {
            case OLLAMA -> """
                            {"model":"m","message":{"role":"assistant","content":%s},"done":false}
                            """;
            case OPENAI -> """
                            data: {"id":"1","choices":[{"index":0,"delta":{"content":%s},"finish_reason":null}]}

                            """;
            case ANTHROPIC -> """
                            event: content_block_delta
                            data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":%s}}

                            """;
            case GEMINI -> """
                            data: {"candidates":[{"content":{"role":"model","parts":[{"text":%s}]}}]}\r
                            \r
                            """;
        };
        return event.formatted(Json.write(text));
    }

    String closing(String reason) {
        String events = switch (this) {
            case OLLAMA -> """
                            {"model":"m","message":{"role":"assistant","content":""},"done":true,"done_reason":"%s",\
                            "prompt_eval_count":11,"eval_count":7}
                            """;
            case OPENAI -> """
                            data: {"id":"1","choices":[{"index":0,"delta":{},"finish_reason":"%s"}]}

                            data: {"id":"1","choices":[],"usage":{"prompt_tokens":11,"completion_tokens":7}}

                            data: [DONE]

                            """;
            case ANTHROPIC -> """
                            event: content_block_stop
                            data: {"type":"content_block_stop","index":0}

                            event: message_delta
                            data: {"type":"message_delta","delta":{"stop_reason":"%s"},"usage":{"output_tokens":7}}

                            event: message_stop
                            data: {"type":"message_stop"}

                            """;
            case GEMINI -> """
                            data: {"candidates":[{"finishReason":"%s"}],\
                            "usageMetadata":{"promptTokenCount":11,"candidatesTokenCount":7,"totalTokenCount":18}}\r
                            \r
                            """;
        };
        return events.formatted(reason);
    }

    String error(String message) {
        String text = Json.write(message);
        return this == OLLAMA ? "{\"error\":" + text + "}" : "{\"error\":{\"message\":" + text + "}}";
    }
}
