package dev.dashbot.imports.openapi.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SamplesPropertiesTest {
    @Property(seed = "1", tries = 500)
    void anyMixOfKeywordsGivesOneAnswerWithAnHonestVerdict(@ForAll("schemas") JsonNode schema) {
        JsonNode before = schema.deepCopy();
        Samples samples = new Samples(schema);
        Sample sample = samples.of(schema, "id");
        assertThat(sample.isValid()).isEqualTo(samples.meets(sample.value(), schema));
        assertThat(new Samples(before).of(before, "id")).isEqualTo(sample);
        assertThat(schema).isEqualTo(before);
    }

    /** Keywords with values of any type, as sloppy documents have them. */
    @Provide
    Arbitrary<JsonNode> schemas() {
        Arbitrary<String> keywords = Arbitraries.of("""
                type enum const example examples default format pattern minLength maxLength minimum maximum multipleOf
                exclusiveMinimum items prefixItems contains minContains maxContains minItems maxItems uniqueItems required
                properties patternProperties additionalProperties unevaluatedProperties propertyNames minProperties
                maxProperties dependencies allOf anyOf oneOf not if then else discriminator $ref nullable readOnly""".split("\\s"));
        Arbitrary<JsonNode> scalars = Arbitraries.of(
                        "0",
                        "2",
                        "-1",
                        "0.5",
                        "true",
                        "false",
                        "null",
                        "''",
                        "'#'",
                        "'object'",
                        "'array'",
                        "'integer'",
                        "'date'",
                        "'^a+'")
                .map(Schemas::json);
        Function<Arbitrary<JsonNode>, Arbitrary<JsonNode>> objects =
                values -> Arbitraries.maps(keywords, values).ofMaxSize(6).map(Json::tree);
        Arbitrary<JsonNode> values = Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.oneOf(
                        scalars, objects.apply(inner), inner.list().ofMaxSize(3).map(Json::tree)),
                3);
        return objects.apply(values);
    }
}
