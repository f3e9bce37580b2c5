package dev.dashbot.imports.openapi.sample;

import static dev.dashbot.imports.openapi.sample.Schemas.document;
import static dev.dashbot.imports.openapi.sample.Schemas.json;
import static dev.dashbot.imports.openapi.sample.Schemas.validFor;
import static dev.dashbot.imports.openapi.sample.Schemas.validIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesContainersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {a: {const: 1}, old: {deprecated: true}, never: false}}         | {a: 1}
            {required: ['email']}                                                        | {email: 'user@example.com'}
            {required: ['n'], additionalProperties: {type: 'integer'}}                   | {n: 1}
            {additionalProperties: {type: 'boolean'}}                                    | {key: true}
            {additionalProperties: {const: 1}, minProperties: 2}                         | {key: 1, key2: 1}
            {patternProperties: {'^x-$': {const: 1}}, additionalProperties: false}       | {'x-': 1}
            {propertyNames: {enum: ['k']}, additionalProperties: {const: 1}}             | {k: 1}
            {properties: {a: {const: 1}, b: {const: 2}}, required: ['b'], maxProperties: 1} | {b: 2}
            {properties: {a: {const: 1}, long: {}}, propertyNames: {maxLength: 1}}       | {a: 1}
            {properties: {a: {const: 1}}, dependentRequired: {a: ['b']}}                 | {a: 1, b: 'example'}
            {properties: {a: {const: 1}}, dependentSchemas: {a: false}}                  | {}
            {items: {type: 'integer'}, minItems: 3, uniqueItems: true}                   | [1, 2, 3]
            {items: {format: 'date'}, minItems: 2, uniqueItems: true}                    | ['2025-01-15', '2025-01-16']
            {items: {format: 'email'}, minItems: 2, uniqueItems: true}                   | ['user@example.com', 'user2@example.com']
            {items: {properties: {k: {const: 0}, v: {enum: [1, 2]}}}, minItems: 2, uniqueItems: true} | [{k: 0, v: 1}, {k: 0, v: 2}]
            {prefixItems: [{const: 1}, {const: 2}], items: false}                        | [1, 2]
            {items: [{const: 1}], additionalItems: {const: 2}, minItems: 2}              | [1, 2]
            {items: {type: 'integer'}, contains: {minimum: 7}, minContains: 2}           | [7, 7]
            {prefixItems: [{const: 1}], contains: {const: 2}}                            | [1, 2]
            {items: {enum: [1, 2]}, contains: {const: 1}, maxContains: 1, minItems: 2}   | [1, 2]
            {type: 'array', maxItems: 0}                                                 | []
            {type: 'array', items: false}                                                | []
            """)
    void meetsTheKeywords(String schema, String expected) {
        assertThat(validFor(schema)).isEqualTo(json(expected));
    }

    @Test
    void leavesOutReadOnlyPropertiesEvenIfRequired() {
        String named = "Id: {allOf: [{readOnly: true}]}, Base: {properties: {id: @Id, a: {const: 1}}}";
        assertThat(validIn(named, "{allOf: [@Base, {required: ['id', 'a']}]}")).isEqualTo(json("{a: 1}"));
    }

    @Test
    void showsARecursivePropertyOnce() {
        assertThat(validIn("N: {properties: {v: {const: 1}, kids: {items: @N}}}", "@N"))
                .isEqualTo(json("{v: 1, kids: [{v: 1}]}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N: {required: ['kids'], properties: {kids: {type: 'array', items: @N}}}",
                "N: {type: ['object', 'null'], required: ['next'], properties: {next: @N}}",
                "N: {oneOf: [{type: 'object', required: ['a', 'b'], properties: {a: @N, b: @N}}, {type: 'array', minItems: 1, items: @N}, {type: 'number'}]}",
                "N: {allOf: [@M]}, M: {allOf: [@N]}",
                "N: @N"
            })
    void endsRecursionWhereTheSchemaAllows(String named) {
        assertThat(validIn(named, "@N").toString()).hasSizeLessThan(200);
    }

    @Test
    void endsRecursionThatTheSchemaDoesNot() {
        JsonNode document = document("3.0.3", "N: {type: 'object', required: ['a', 'b'], properties: {a: @N, b: @N}}");
        Sample sample = new Samples(document).of(json("@N"), "");
        assertThat(sample.isValid()).isFalse();
        assertThat(sample.value().toString()).hasSizeLessThan(1000);
    }

    @Test
    void keepsAWideAndDeepSchemaReadable() {
        JsonNode value =
                validIn(levels(30, "{properties: {a: @NEXT, b: @NEXT, c: @NEXT, d: @NEXT, v: {const: 1}}}"), "@L0");
        assertThat(value.properties()).hasSize(5);
        assertThat(Json.writePretty(value).lines().count()).isLessThan(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: 'object', required: ['a', 'b', 'c'], properties: {a: @NEXT, b: @NEXT, c: @NEXT}}",
                "{type: 'array', minItems: 1000000000, items: @NEXT}",
                "{type: 'object', minProperties: 1000000000, additionalProperties: @NEXT}",
                "{type: 'string', minLength: 1000000000}",
                "{oneOf: [@NEXT, @NEXT, {allOf: [@NEXT, @NEXT]}]}",
                "{allOf: [@NEXT, @NEXT], type: 'integer', multipleOf: 1e-999999999, minimum: 2, maximum: 1}"
            })
    void givesUpOnSchemasThatAskTooMuch(String level) {
        Sample sample = new Samples(document("3.0.3", levels(400, level))).of(json("@L0"), "");
        assertThat(sample.isValid()).isFalse();
        assertThat(sample.value().toString()).hasSizeLessThan(1_000_000);
    }

    private static String levels(int count, String level) {
        return IntStream.range(0, count)
                .mapToObj(index -> "L" + index + ": " + level.replace("NEXT", "L" + (index + 1)))
                .collect(Collectors.joining(", "));
    }
}
