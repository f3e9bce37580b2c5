package dev.dashbot.oauth2;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One try at getting a token, as it stands.
 *
 * @param url the http or https page that the user has to open, while it waits
 * @param userCode what the user enters on that page, for a device code
 * @param code why it failed
 */
public record Flow(
        String id,
        Status status,
        @Nullable String url,
        @Nullable String userCode,
        @Nullable Code code,
        String message) {

    public enum Status {
        WAITING,
        DONE,
        FAILED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Code {
        TIMEOUT,
        CANCELLED,
        REFUSED,
        PORT_BUSY,
        INVALID_AUTH,
        UNRESOLVED_VARIABLE,
        UNUSABLE_REDIRECT,
        UNAVAILABLE,
        BAD_ANSWER,
        INTERNAL;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
