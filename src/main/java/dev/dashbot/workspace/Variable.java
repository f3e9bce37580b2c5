package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** A value for {@code {{name}}}. A secret one is masked everywhere but in its environment. */
public record Variable(String name, String value, boolean secret, boolean enabled) {
    /** How the names of the variables that imports make of origins begin. */
    public static final String BASE_URL_PREFIX = "BASE_URL_";

    @JsonCreator
    static Variable fromJson(
            @JsonProperty("name") String name,
            @JsonProperty("value") String value,
            @JsonProperty("secret") boolean secret,
            @JsonProperty("enabled") @Nullable Boolean enabled) {
        return new Variable(name, value, secret, requireNonNullElse(enabled, true));
    }

    public Variable withValue(String value) {
        return new Variable(name, value, secret, enabled);
    }

    public static Variable of(String name, String value) {
        return new Variable(name, value, false, true);
    }
}
