package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.llm.Endpoint.Operator;
import dev.dashbot.llm.Signal.Outcome;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.chat.StreamingChatModel;
import dev.langchain4j.model.openai.OpenAiStreamingChatModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Chat completions, as OpenAI, Azure and the compatible servers speak it. */
record OpenAiDialect(String name, Operator operator) implements Dialect {
    /** Reasoning counts against the cap, so it is as high as GPT-4o allows. */
    private static final int MAX_OUTPUT_TOKENS = 16_384;

    private static final Pattern REFUSES_MAX_TOKENS = Pattern.compile("(gpt-[5-9]|o\\d).*");
    private static final Pattern CAP = Pattern.compile("max_(completion_)?tokens|in the completion");
    private static final Pattern UNKNOWN_FIELD =
            Pattern.compile("(?i)unsupported|not supported|unrecognized|unknown|not permitted|extra_forbidden");

    @Override
    public Options firstOptions(int replyTokens) {
        // Many compatible servers read only the older field, and ignore the newer one without a word.
        boolean isCurrent =
                operator != Operator.OTHER || REFUSES_MAX_TOKENS.matcher(name).matches();
        return Options.capped(Math.min(replyTokens, MAX_OUTPUT_TOKENS)).withCompletionTokens(isCurrent);
    }

    @Override
    public StreamingChatModel model(String baseUrl, HttpClientBuilder http, Options options) {
        var builder = OpenAiStreamingChatModel.builder()
                .httpClientBuilder(http)
                .baseUrl(baseUrl)
                .modelName(name)
                .strictJsonSchema(true);
        if (options.outputTokens() > 0 && options.usesCompletionTokens()) {
            builder.maxCompletionTokens(options.outputTokens());
        } else if (options.outputTokens() > 0) {
            builder.maxTokens(options.outputTokens());
        }
        return builder.build();
    }

    @Override
    public String edit(String body, Options options) {
        return options.asksForUsage()
                ? body
                : Json.write(Json.read(body, ObjectNode.class).without("stream_options"));
    }

    @Override
    public Optional<Options> avoiding(ErrorReply error, Options options) {
        if (options.asksForUsage() && error.mentions("stream_options")) {
            return Optional.of(options.withoutUsage());
        } else if (options.outputTokens() == 0 || !error.mentions(CAP)) {
            return Optional.empty();
        }
        boolean isTooHigh = !error.mentions(UNKNOWN_FIELD);
        boolean hasTriedBoth = options.usesCompletionTokens() != firstOptions(1).usesCompletionTokens();
        return Optional.of(
                isTooHigh || hasTriedBoth
                        ? options.withOutputTokens(0)
                        : options.withCompletionTokens(!options.usesCompletionTokens()));
    }

    @Override
    public List<Signal> signals(JsonNode event) {
        JsonNode choice = event.path("choices").path(0);
        JsonNode delta = choice.path("delta");
        List<Signal> signals = new ArrayList<>();
        signals.add(new Signal.Thinking(delta.path("reasoning_content").asText(""), true));
        signals.add(new Signal.Thinking(delta.path("reasoning").asText(""), false));
        signals.add(new Signal.Refusal(delta.path("refusal").asText("")));
        String reason = choice.path("finish_reason").asText("");
        if (!reason.isEmpty()) {
            signals.add(new Signal.Finish(outcome(reason), reason));
        }
        return signals;
    }

    private static Outcome outcome(String reason) {
        return switch (reason.toLowerCase(Locale.ROOT)) {
            case "stop", "eos", "eos_token", "end_turn" -> Outcome.WHOLE;
            case "length", "model_length", "max_tokens" -> Outcome.LENGTH;
            case "content_filter" -> Outcome.BLOCKED;
            default -> Outcome.OTHER;
        };
    }
}
