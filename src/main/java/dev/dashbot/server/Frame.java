package dev.dashbot.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.assistant.trial.CaseRunner;
import dev.dashbot.send.StreamUpdate;
import dev.dashbot.store.Kind;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Set;

/** What the server sends on the WebSocket. {@code id} is the client's own, given back as it came. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Frame.Delta.class, name = "delta"),
    @JsonSubTypes.Type(value = Frame.Progress.class, name = "progress"),
    @JsonSubTypes.Type(value = Frame.Reply.class, name = "reply"),
    @JsonSubTypes.Type(value = Frame.Cancelled.class, name = "cancelled"),
    @JsonSubTypes.Type(value = Frame.Applied.class, name = "applied"),
    @JsonSubTypes.Type(value = Frame.Failed.class, name = "error"),
    @JsonSubTypes.Type(value = Frame.Changed.class, name = "changed"),
    @JsonSubTypes.Type(value = Frame.Subscribed.class, name = "subscribed"),
    @JsonSubTypes.Type(value = Frame.Unsubscribed.class, name = "unsubscribed"),
    @JsonSubTypes.Type(value = Frame.Logged.class, name = "log"),
    @JsonSubTypes.Type(value = Frame.Streamed.class, name = "stream")
})
sealed interface Frame {
    record Delta(JsonNode id, String text) implements Frame {}

    record Progress(JsonNode id, String text) implements Frame {}

    record Reply(JsonNode id, Message message) implements Frame {}

    record Cancelled(JsonNode id) implements Frame {}

    /** {@code results} are those of the cases that were run. */
    record Applied(
            JsonNode id,
            String changeId,
            List<String> requestIds,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CaseRunner.Run> results)
            implements Frame {}

    record Failed(JsonNode id, String code, String message) implements Frame {
        static Failed of(JsonNode id, Problems.Document problem) {
            return new Failed(id, problem.code(), problem.detail());
        }
    }

    record Changed(Kind kind, Set<String> ids) implements Frame {}

    /** Of the log, every entry after {@code lastId} will be pushed, or reported as skipped. */
    record Subscribed(JsonNode id, String topic, long lastId) implements Frame {}

    record Unsubscribed(JsonNode id, String topic) implements Frame {}

    record Logged(List<LogEntry> entries, boolean skipped, boolean cleared) implements Frame {}

    record Streamed(StreamUpdate update) implements Frame {}
}
