package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.base.Percent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A header, parameter or form field. Lists of rows keep their order, letter case and duplicates. */
public record Row(String name, String value, boolean enabled) {
    @JsonCreator
    static Row fromJson(
            @JsonProperty("name") String name,
            @JsonProperty("value") String value,
            @JsonProperty("enabled") @Nullable Boolean enabled) {
        return new Row(name, value, requireNonNullElse(enabled, true));
    }

    public static Row of(String name, String value) {
        return new Row(name, value, true);
    }

    /** The value of the first enabled header of that name, in any letter case. */
    public static Optional<String> header(List<Row> headers, String name) {
        return headers.stream()
                .filter(row -> row.enabled() && row.isHeader(name))
                .map(Row::value)
                .findFirst();
    }

    /** The rows as the body of a form, each name and value encoded once. */
    public static String toForm(List<Row> fields) {
        return fields.stream()
                .map(field -> Percent.encodeForm(field.name()) + "=" + Percent.encodeForm(field.value()))
                .collect(joining("&"));
    }

    public boolean isHeader(String other) {
        return name.equalsIgnoreCase(other);
    }

    public Row withValue(String value) {
        return new Row(name, value, enabled);
    }
}
