package dev.dashbot.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What an entry of the change log is about. */
public enum Kind {
    REQUEST,
    ENVIRONMENT,
    FOLDER,
    SPEC,
    THREAD,
    EXCHANGE,
    TOKEN,
    SETTINGS,
    /** A named access token. Only servers hear of it, not their clients. */
    ACCESS;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Kind of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
