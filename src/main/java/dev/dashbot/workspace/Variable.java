package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * A value for {@code {{name}}}. A secret one is masked everywhere but in its environment.
 *
 * @param json whether a script set it to something other than a text, which Postman's scripts expect to get back
 */
public record Variable(
        String name,
        String value,
        boolean secret,
        boolean enabled,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean json) {
    /** How the names of the variables that imports make of origins begin. */
    public static final String BASE_URL_PREFIX = "BASE_URL_";

    public Variable(String name, String value, boolean secret, boolean enabled) {
        this(name, value, secret, enabled, false);
    }

    @JsonCreator
    static Variable fromJson(
            @JsonProperty("name") String name,
            @JsonProperty("value") String value,
            @JsonProperty("secret") boolean secret,
            @JsonProperty("enabled") @Nullable Boolean enabled,
            @JsonProperty("json") boolean json) {
        return new Variable(name, value, secret, requireNonNullElse(enabled, true), json);
    }

    public Variable withValue(String value) {
        return new Variable(name, value, secret, enabled, json);
    }

    public static Variable of(String name, String value) {
        return new Variable(name, value, false, true);
    }
}
