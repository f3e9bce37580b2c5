package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.llm.Signal.Outcome;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.ollama.OllamaStreamingChatModel;
import java.util.ArrayList;
import java.util.List;

/** Ollama's own chat API, which unlike its OpenAI one lets the client set the context size. */
record OllamaDialect(String name, int contextTokens) implements Dialect {
    private static final int MAX_OUTPUT_TOKENS = 8_192;

    /** A model that is bound to a schema still picks the facts, and does so better when it samples little. */
    private static final double TEMPERATURE = 0.2;

    @Override
    public Options firstOptions(int replyTokens) {
        return Options.capped(Math.min(replyTokens, MAX_OUTPUT_TOKENS));
    }

    @Override
    public StreamingChatModel model(String baseUrl, HttpClientBuilder http, Options options) {
        return OllamaStreamingChatModel.builder()
                .httpClientBuilder(http)
                .baseUrl(baseUrl)
                .modelName(name)
                // The same for every call: a change makes Ollama load the model again.
                .numCtx(contextTokens)
                .numPredict(options.outputTokens())
                .temperature(TEMPERATURE)
                // Thinking is on unless refused, and can use up the whole reply.
                .think(false)
                // Otherwise a long prompt silently loses its instructions.
                .truncate(false)
                .build();
    }

    @Override
    public List<Signal> signals(JsonNode event) {
        List<Signal> signals = new ArrayList<>();
        signals.add(new Signal.Thinking(event.path("message").path("thinking").asText(""), false));
        if (event.path("done").asBoolean()) {
            String reason = event.path("done_reason").asText("");
            signals.add(new Signal.Finish(outcome(reason), reason));
            signals.add(new Signal.End());
        }
        return signals;
    }

    @Override
    public boolean isLineDelimited() {
        return true;
    }

    private static Outcome outcome(String reason) {
        return switch (reason) {
            case "", "stop", "load" -> Outcome.WHOLE;
            case "length" -> Outcome.LENGTH;
            default -> Outcome.OTHER;
        };
    }
}
