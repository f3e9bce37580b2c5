package dev.dashbot.imports.openapi.sample;

import static dev.dashbot.imports.openapi.sample.Schemas.json;
import static dev.dashbot.imports.openapi.sample.Schemas.sampleOf;
import static dev.dashbot.imports.openapi.sample.Schemas.validFor;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesScalarsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: 'integer', minimum: 3, exclusiveMinimum: true}                 | 4
            {type: 'integer', exclusiveMaximum: -3}                               | -4
            {type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1}            | 0.9
            {type: 'number', exclusiveMinimum: 0.001, exclusiveMaximum: 0.002}    | 0.00101
            {type: 'integer', multipleOf: 2.5, minimum: 6}                        | 10
            {allOf: [{multipleOf: 4}, {multipleOf: 6}], minimum: 1}               | 12
            {type: 'number', multipleOf: 0.01, minimum: 0.07, maximum: 0.08}      | 0.08
            {type: 'integer', minimum: 9223372036854775808}                       | 9223372036854775808
            {type: 'integer', not: {maximum: 500}}                                | 501
            {type: 'Integer', minimum: '5', enum: 'x', required: 3}               | 5
            {type: ['null', 'boolean']}                                           | true
            {type: 'string', nullable: true, minLength: 2, maxLength: 1}          | null
            {oneOf: [{type: 'number'}, {type: 'integer'}]}                        | 1.1
            {type: 'string', maxLength: 3}                                        | 'exa'
            {type: 'string', minLength: 9}                                        | 'examplexx'
            {format: 'email', minLength: 18}                                      | 'userxx@example.com'
            {format: 'uri', minLength: 22}                                        | 'https://example.com/example'
            {format: 'date-time', example: '2020-02-30T00:00:00Z'}                | '2025-01-15T09:30:00Z'
            {format: 'date-time', pattern: '[.][0-9]{3}Z$'}                       | '2025-01-15T09:30:00.000Z'
            {pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}$'}                             | '2025-01-15'
            {pattern: '^[A-Z]{2}-[0-9]+$', minLength: 10}                         | 'EX-4567890'
            {type: 'string', pattern: '('}                                        | 'example'
            {$ref: '#/nowhere'}                                                   | 'example'
            true                                                                  | 'example'
            """)
    void meetsTheKeywords(String schema, String expected) {
        assertThat(validFor(schema)).isEqualTo(json(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "contactEmail, user@example.com",
        "emailSubject, Example title",
        "callback_url, https://example.com",
        "billingCountryCode, US",
        "currency, USD",
        "created_at, 2025-01-15T09:30:00Z",
        "format, example",
        "firstName, example"
    })
    void suitsTextToItsName(String name, String expected) {
        assertThat(new Samples(json("{}"))
                        .of(json("{type: 'string'}"), name)
                        .value()
                        .asText())
                .isEqualTo(expected);
    }

    @Test
    void prefersTextThatMatchesWithAndWithoutUnicodeProperties() {
        assertThat(validFor("{pattern: '^[\\\\p{L}\\\\p{N}]+$'}").asText()).matches("[pLN]+");
        assertThat(validFor("{pattern: '^\\\\p{Lu}{3}$'}").asText()).isEqualTo("EXA");
    }

    @Test
    void givesTheNearestMissWhereNothingIsValid() {
        assertThat(sampleOf("{type: 'string', enum: [10, 20]}")).isEqualTo(new Sample(json("'10'"), false));
        assertThat(sampleOf("{type: 'integer', minimum: 5, maximum: 4}")).isEqualTo(new Sample(json("1"), false));
        assertThat(sampleOf("{type: 'string', pattern: '/^[0-9]{5}$/i'}"))
                .isEqualTo(new Sample(json("'12345'"), false));
        assertThat(sampleOf("false").isValid()).isFalse();
    }
}
