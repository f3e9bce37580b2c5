package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * A script as it ran in one send, with credentials masked.
 *
 * @param field where the request keeps it
 * @param error why it ended early, if it did
 */
public record ScriptRun(
        Field field, String source, double timeMs, @Nullable Fault error) {
    public enum Field {
        @JsonProperty("preRequestScript")
        PRE_REQUEST("pre-request"),
        @JsonProperty("postResponseScript")
        POST_RESPONSE("post-response");

        private final String label;

        Field(String label) {
            this.label = label;
        }

        /** Its name in a sentence. */
        public String label() {
            return label;
        }

        public String of(Request request) {
            return this == PRE_REQUEST ? request.preRequestScript() : request.postResponseScript();
        }
    }

    /** {@code line} counts from 1 in the user's own script, and is 0 where it is not known. */
    public record Fault(String message, int line) {}
}
