package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.llm.Signal.Outcome;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.googleai.GoogleAiGeminiStreamingChatModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gemini's {@code streamGenerateContent}. Its streams have no end marker. */
record GeminiDialect(String name) implements Dialect {
    /** Leaves room for thinking, which counts against the cap. */
    private static final int MAX_OUTPUT_TOKENS = 16_384;

    private static final Pattern CAP = Pattern.compile("(?i)max_?output_?tokens");

    @Override
    public Options firstOptions(int replyTokens) {
        return Options.capped(Math.min(replyTokens, MAX_OUTPUT_TOKENS));
    }

    @Override
    public StreamingChatModel model(String baseUrl, HttpClientBuilder http, Options options) {
        var builder = GoogleAiGeminiStreamingChatModel.builder()
                .httpClientBuilder(http)
                .baseUrl(baseUrl)
                .apiKey(NO_KEY)
                .modelName(Percent.encode(name))
                .returnThinking(false);
        if (options.outputTokens() > 0) {
            builder.maxOutputTokens(options.outputTokens());
        }
        return builder.build();
    }

    @Override
    public Optional<Options> avoiding(ErrorReply error, Options options) {
        return options.outputTokens() > 0 && error.mentions(CAP)
                ? Optional.of(options.withOutputTokens(0))
                : Optional.empty();
    }

    @Override
    public List<Signal> signals(JsonNode event) {
        List<Signal> signals = new ArrayList<>();
        JsonNode candidate = event.path("candidates").path(0);
        for (JsonNode part : candidate.path("content").path("parts")) {
            if (part.path("thought").asBoolean()) {
                signals.add(new Signal.Thinking(part.path("text").asText(""), false));
            }
        }
        String block = event.path("promptFeedback").path("blockReason").asText("");
        String reason = candidate.path("finishReason").asText("");
        if (!block.isEmpty()) {
            signals.add(new Signal.Finish(Outcome.BLOCKED, block));
        } else if (!reason.isEmpty() && !reason.equals("FINISH_REASON_UNSPECIFIED")) {
            signals.add(new Signal.Finish(outcome(reason), reason));
        }
        return signals;
    }

    private static Outcome outcome(String reason) {
        return switch (reason) {
            case "STOP" -> Outcome.WHOLE;
            case "MAX_TOKENS" -> Outcome.LENGTH;
            case "SAFETY", "RECITATION", "BLOCKLIST", "PROHIBITED_CONTENT", "SPII", "LANGUAGE" -> Outcome.BLOCKED;
            default -> Outcome.OTHER;
        };
    }
}
