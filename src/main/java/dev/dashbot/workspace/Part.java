package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;

/**
 * One part of a multipart body. It is a file if it has an {@code attachmentId}, or a {@code fileName} and no value; a
 * file with no {@code attachmentId} has yet to be supplied. An empty {@code contentType} or {@code fileName} means none.
 */
public record Part(
        String name,
        String value,
        boolean enabled,
        String contentType,
        String fileName,
        @Nullable String attachmentId) {
    @JsonCreator
    static Part fromJson(
            @JsonProperty("name") String name,
            @JsonProperty("value") String value,
            @JsonProperty("enabled") @Nullable Boolean enabled,
            @JsonProperty("contentType") String contentType,
            @JsonProperty("fileName") String fileName,
            @JsonProperty("attachmentId") @JsonSetter(nulls = Nulls.SET) @Nullable String attachmentId) {
        return new Part(name, value, requireNonNullElse(enabled, true), contentType, fileName, attachmentId);
    }

    public static Part text(String name, String value) {
        return new Part(name, value, true, "", "", null);
    }

    @JsonIgnore
    public boolean isFile() {
        return attachmentId != null || (!fileName.isEmpty() && value.isEmpty());
    }

    public Part withValue(String value) {
        return new Part(name, value, enabled, contentType, fileName, attachmentId);
    }
}
