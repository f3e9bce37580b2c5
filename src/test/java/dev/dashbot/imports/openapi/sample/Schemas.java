package dev.dashbot.imports.openapi.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;

/** Schemas for tests, in JSON without its noise: bare names, single quotes, and {@code @Pet} for a reference. */
public final class Schemas {
    private Schemas() {}

    public static JsonNode json(String text) {
        String expanded = text.replaceAll("(?<![\\w'])@(\\w+)", "{\\$ref: '#/components/schemas/$1'}");
        return Json.parse(expanded, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .orElseThrow(() -> new AssertionError("Not JSON: " + text));
    }

    public static JsonNode document(String version, String named) {
        return json("{openapi: '" + version + "', components: {schemas: {" + named + "}}}");
    }

    static Sample sampleOf(String schema) {
        return new Samples(document("3.1.0", "")).of(json(schema), "");
    }

    static JsonNode validFor(String schema) {
        return validIn("", schema);
    }

    static JsonNode validIn(String named, String schema) {
        Samples samples = new Samples(document("3.1.0", named));
        Sample sample = samples.of(json(schema), "");
        assertThat(sample.isValid()).as("%s for %s", sample.value(), schema).isTrue();
        assertThat(samples.meets(sample.value(), json(schema))).isTrue();
        return sample.value();
    }
}
