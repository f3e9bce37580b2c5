package dev.dashbot.imports.openapi.sample;

import static dev.dashbot.imports.openapi.sample.Schemas.document;
import static dev.dashbot.imports.openapi.sample.Schemas.json;
import static dev.dashbot.imports.openapi.sample.Schemas.validFor;
import static dev.dashbot.imports.openapi.sample.Schemas.validIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import org.junit.jupiter.api.Test;

class SamplesOwnValuesTest {
    @Test
    void takesExampleThenDefaultThenEnum() {
        assertThat(validFor("{enum: ['a', 'b', 'c'], default: 'b', example: 'c'}"))
                .isEqualTo(json("'c'"));
        assertThat(validFor("{enum: ['a', 'b', 'c'], default: 'b', examples: ['z']}"))
                .isEqualTo(json("'b'"));
        assertThat(validFor("{enum: [null, '', 'a'], default: 'z'}")).isEqualTo(json("'a'"));
    }

    @Test
    void keepsAnExamplesDigits() {
        assertThat(validFor("{type: 'integer', example: 9007199254740993}")).hasToString("9007199254740993");
        assertThat(validFor("{type: 'number', example: 1.50}")).hasToString("1.50");
    }

    @Test
    void coercesAnExampleOnlyWithoutLoss() {
        assertThat(validFor("{type: 'string', example: 1.50}")).isEqualTo(json("'1.50'"));
        assertThat(validFor("{type: 'integer', example: '42'}")).isEqualTo(json("42"));
        assertThat(validFor("{type: 'boolean', default: 'false'}")).isEqualTo(json("false"));
        assertThat(validFor("{type: 'array', items: {type: 'string'}, example: 'a'}"))
                .isEqualTo(json("['a']"));
        assertThat(validFor("{type: 'object', example: '{\"a\": 2}'}")).isEqualTo(json("{a: 2}"));
        assertThat(validFor("{type: 'integer', example: '007'}")).isEqualTo(json("1"));
    }

    @Test
    void keepsAValidObjectExampleAsWritten() {
        assertThat(validFor("{properties: {a: {}, b: {}, c: {}}, example: {c: 1, extra: null, a: 2}}"))
                .hasToString("{\"c\":1,\"extra\":null,\"a\":2}");
    }

    @Test
    void mendsOnlyWhatAnObjectExampleGetsWrong() {
        String schema = """
                {required: ['n'], example: {kept: 'mine', zip: 12345, list: ['7', 8]},
                 properties: {n: {type: 'integer'}, zip: {type: 'string'}, other: {}, list: {items: {type: 'integer'}}}}""";
        assertThat(validFor(schema)).isEqualTo(json("{kept: 'mine', zip: '12345', list: [7, 8], n: 1}"));
    }

    @Test
    void keepsAnObjectExampleWhereNothingIsValid() {
        String schema = "{required: ['on'], properties: {on: {type: 'string', enum: [true]}}, example: {on: true}}";
        assertThat(Schemas.sampleOf(schema)).isEqualTo(new Sample(json("{on: true}"), false));
    }

    @Test
    void addsAChildsPropertiesToItsParentsExample() {
        assertThat(validIn(
                        "Base: {properties: {a: {}}, example: {a: 5}}",
                        "{allOf: [@Base, {properties: {b: {const: 6}}}]}"))
                .isEqualTo(json("{a: 5, b: 6}"));
    }

    @Test
    void neverGivesEmptyTextButForFiles() {
        assertThat(validFor("{type: 'string', example: '', default: ''}")).isEqualTo(json("'example'"));
        assertThat(validFor("{type: 'string', format: 'binary', example: 'a.png'}"))
                .isEqualTo(json("''"));
        assertThat(validFor("{name: 'f', in: 'formData', required: true, type: 'file'}"))
                .isEqualTo(json("''"));
    }

    @Test
    void readsASwaggerParameterAsASchema() {
        Samples samples = new Samples(json("{swagger: '2.0'}"));
        JsonNode parameter =
                json("{name: 'n', in: 'query', required: true, type: 'array', items: {type: 'integer', minimum: 4}}");
        assertThat(samples.of(parameter, "n")).isEqualTo(new Sample(json("[4]"), true));
    }

    @Test
    void sharesNoNodeWithTheDocument() {
        JsonNode document = document("3.0.3", "A: {example: {list: [1]}}");
        JsonNode before = document.deepCopy();
        ((ArrayNode) new Samples(document).of(json("@A"), "").value().path("list")).add(2);
        assertThat(document).isEqualTo(before);
    }

    @Test
    void appliesConstraintsBesideAReferenceOnlyFromOpenApi31() {
        String named = "N: {type: 'integer'}";
        JsonNode schema = json("{$ref: '#/components/schemas/N', minimum: 9, example: 3}");
        assertThat(new Samples(document("3.0.3", named)).of(schema, "").value()).isEqualTo(json("3"));
        assertThat(new Samples(document("3.1.0", named)).of(schema, "").value()).isEqualTo(json("9"));
    }
}
