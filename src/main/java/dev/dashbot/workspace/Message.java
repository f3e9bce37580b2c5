package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One turn of a thread. A thread's id is its request's, or {@link #GLOBAL_THREAD}. Credentials are masked. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "role")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Message.Question.class, name = "user"),
    @JsonSubTypes.Type(value = Message.Reply.class, name = "assistant")
})
public sealed interface Message {
    String GLOBAL_THREAD = "global";

    /** Empty for the global thread. */
    static String requestIdOf(String threadId) {
        return threadId.equals(GLOBAL_THREAD) ? "" : threadId;
    }

    String id();

    String threadId();

    /** A property of its own, since Jackson writes no type for the items of a generic list. */
    @JsonProperty
    default String role() {
        return this instanceof Question ? "user" : "assistant";
    }

    /** When it was written, in ISO 8601. */
    String time();

    /** The user's turn. A text too long to show is in {@code attachment}, as a file that they attached is. */
    record Question(
            String id,
            String threadId,
            String time,
            String text,
            @Nullable File attachment) implements Message {
        public Question withText(String text) {
            return new Question(id, threadId, time, text, attachment);
        }

        /** The text, with the name of the attachment. */
        public String textAndFile() {
            return attachment == null ? text : (text + " [" + attachment.name() + "]").strip();
        }
    }

    record File(String id, String name, long size) {}

    /**
     * The assistant's answer.
     *
     * @param replyTo the id of the question; empty where a button asked
     * @param model the model that wrote it; empty for a built-in answer
     * @param agent what the coding agent that proposed it calls itself; empty for Dashbot's own replies. An agent's source
     *     is a model, whose name is not known.
     * @param explanation Markdown
     */
    record Reply(
            String id,
            String threadId,
            String time,
            String replyTo,
            Source source,
            String model,
            String agent,
            String explanation,
            List<Finding> findings,
            List<Action> actions,
            List<Dropped> dropped,
            @Nullable ModelError modelError)
            implements Message {

        /** One of Dashbot's own. */
        public Reply(
                String id,
                String threadId,
                String time,
                String replyTo,
                Source source,
                String model,
                String explanation,
                List<Finding> findings,
                List<Action> actions,
                List<Dropped> dropped,
                @Nullable ModelError modelError) {
            this(id, threadId, time, replyTo, source, model, "", explanation, findings, actions, dropped, modelError);
        }

        public Reply withActions(List<Action> actions) {
            return new Reply(
                    id,
                    threadId,
                    time,
                    replyTo,
                    source,
                    model,
                    agent,
                    explanation,
                    findings,
                    actions,
                    dropped,
                    modelError);
        }
    }

    enum Source {
        @JsonProperty("model")
        MODEL,
        @JsonProperty("builtin")
        BUILTIN
    }

    /** A fact that code established about the request or its exchange, in Markdown. */
    record Finding(String code, String message) {}

    /** An action that failed its checks and is not offered. */
    record Dropped(String reason) {}

    record ModelError(String code, String message) {}
}
