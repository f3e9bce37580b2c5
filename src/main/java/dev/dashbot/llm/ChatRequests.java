package dev.dashbot.llm;

import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import java.util.ArrayList;
import java.util.List;

/** Puts a prompt into langchain4j's terms. */
final class ChatRequests {
    /** Also satisfies the servers whose JSON mode demands the word "JSON" in the prompt. */
    private static final String SCHEMA_IN_WORDS =
            "\n\nReply with one JSON object and nothing else. It must match this JSON Schema:\n";

    private ChatRequests() {}

    static ChatRequest of(Prompt prompt, Options.Format format) {
        ChatRequest.Builder request = ChatRequest.builder().messages(messages(prompt, format));
        if (format == Options.Format.SCHEMA) {
            request.responseFormat(schemaFormat(prompt.schema()));
        } else if (format == Options.Format.JSON) {
            request.responseFormat(ResponseFormat.JSON);
        }
        return request.build();
    }

    private static List<ChatMessage> messages(Prompt prompt, Options.Format format) {
        List<ChatMessage> messages = new ArrayList<>();
        String system = prompt.system() + (format == Options.Format.SCHEMA ? "" : SCHEMA_IN_WORDS + prompt.schema());
        if (!system.isBlank()) {
            messages.add(SystemMessage.from(system));
        }
        for (Prompt.Turn turn : prompt.turns()) {
            // Providers refuse a blank turn, and dropping it would put two turns of one role in a row.
            String text = turn.text().isBlank() ? "(empty)" : turn.text();
            messages.add(turn.role() == Prompt.Role.USER ? UserMessage.from(text) : AiMessage.from(text));
        }
        return messages;
    }

    private static ResponseFormat schemaFormat(String schema) {
        return ResponseFormat.builder()
                .type(ResponseFormatType.JSON)
                .jsonSchema(JsonSchema.builder()
                        .name("reply")
                        .rootElement(JsonRawSchema.from(schema))
                        .build())
                .build();
    }
}
