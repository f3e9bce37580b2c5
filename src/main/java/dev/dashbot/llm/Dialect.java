package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.chat.StreamingChatModel;
import java.util.List;
import java.util.Optional;

/** What is particular to one provider's protocol. */
interface Dialect {
    /** For builders that insist on a key. The real one is added by {@link Transport}, and no library sees it. */
    String NO_KEY = "unused";

    static Dialect of(ModelSettings settings, String model) {
        return switch (settings.provider()) {
            case OLLAMA -> new OllamaDialect(model, settings.contextTokens());
            case OPENAI -> new OpenAiDialect(model, settings.endpoint().operator());
            case ANTHROPIC -> new AnthropicDialect(model);
            case GEMINI -> new GeminiDialect(model);
            case NONE -> throw new IllegalArgumentException("The provider none has no model.");
        };
    }

    /** What to try first. The reply gets at most {@code replyTokens}. */
    Options firstOptions(int replyTokens);

    /** The langchain4j model for one call. */
    StreamingChatModel model(String baseUrl, HttpClientBuilder http, Options options);

    List<Signal> signals(JsonNode event);

    /** Options that avoid what the server complains of, other than the reply's format. */
    default Optional<Options> avoiding(ErrorReply error, Options options) {
        return Optional.empty();
    }

    /** Changes to the request's body that langchain4j has no setting for. */
    default String edit(String body, Options options) {
        return body;
    }

    /** Whether JSON can be asked for without a schema. */
    default boolean hasJsonMode() {
        return true;
    }

    /** Whether the stream is one JSON object a line, rather than server-sent events. */
    default boolean isLineDelimited() {
        return false;
    }
}
