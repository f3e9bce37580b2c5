package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.llm.Signal.Outcome;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.anthropic.AnthropicStreamingChatModel;
import dev.langchain4j.model.chat.StreamingChatModel;
import java.util.List;
import java.util.Optional;

/** Anthropic's Messages API. */
record AnthropicDialect(String name) implements Dialect {
    private static final int MAX_OUTPUT_TOKENS = 8_192;

    /** The cap can't be left out, and the oldest models allow no more than this. */
    private static final int SAFE_OUTPUT_TOKENS = 4_096;

    @Override
    public Options firstOptions(int replyTokens) {
        return Options.capped(Math.min(replyTokens, MAX_OUTPUT_TOKENS));
    }

    @Override
    public StreamingChatModel model(String baseUrl, HttpClientBuilder http, Options options) {
        return AnthropicStreamingChatModel.builder()
                .httpClientBuilder(http)
                .baseUrl(baseUrl)
                .apiKey(NO_KEY)
                .modelName(name)
                .maxTokens(options.outputTokens())
                .build();
    }

    @Override
    public Optional<Options> avoiding(ErrorReply error, Options options) {
        return options.outputTokens() > SAFE_OUTPUT_TOKENS && error.mentions("max_tokens")
                ? Optional.of(options.withOutputTokens(SAFE_OUTPUT_TOKENS))
                : Optional.empty();
    }

    @Override
    public List<Signal> signals(JsonNode event) {
        JsonNode delta = event.path("delta");
        String reason = delta.path("stop_reason").asText("");
        if (event.path("type").asText().equals("message_stop")) {
            return List.of(new Signal.End());
        } else if (!reason.isEmpty()) {
            return List.of(new Signal.Finish(outcome(reason), reason));
        }
        return List.of(new Signal.Thinking(delta.path("thinking").asText(""), false));
    }

    @Override
    public boolean hasJsonMode() {
        return false;
    }

    private static Outcome outcome(String reason) {
        return switch (reason) {
            case "end_turn", "stop_sequence" -> Outcome.WHOLE;
            case "max_tokens", "model_context_window_exceeded" -> Outcome.LENGTH;
            case "refusal" -> Outcome.REFUSED;
            default -> Outcome.OTHER;
        };
    }
}
