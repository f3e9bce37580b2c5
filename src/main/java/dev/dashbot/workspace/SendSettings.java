package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.base.Problem;
import org.jspecify.annotations.Nullable;

/** How one request is sent. {@code timeoutMs} covers the whole send, redirects included; 0 means no limit. */
public record SendSettings(long timeoutMs, boolean followRedirects, boolean verifyTls) {
    public static final SendSettings DEFAULT = new SendSettings(30_000, true, true);

    public SendSettings {
        if (timeoutMs < 0) {
            throw Problem.invalid(
                    "invalid_field", "\"settings.timeoutMs\" is negative. Give milliseconds, or 0 for no limit.");
        }
    }

    @JsonCreator
    static SendSettings fromJson(
            @JsonProperty("timeoutMs") @Nullable Long timeoutMs,
            @JsonProperty("followRedirects") @Nullable Boolean followRedirects,
            @JsonProperty("verifyTls") @Nullable Boolean verifyTls) {
        return new SendSettings(
                requireNonNullElse(timeoutMs, DEFAULT.timeoutMs),
                requireNonNullElse(followRedirects, DEFAULT.followRedirects),
                requireNonNullElse(verifyTls, DEFAULT.verifyTls));
    }
}
