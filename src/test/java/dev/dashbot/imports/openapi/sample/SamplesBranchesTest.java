package dev.dashbot.imports.openapi.sample;

import static dev.dashbot.imports.openapi.sample.Schemas.json;
import static dev.dashbot.imports.openapi.sample.Schemas.validFor;
import static dev.dashbot.imports.openapi.sample.Schemas.validIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplesBranchesTest {
    private static final String FAMILY = """
            Pet: {required: ['kind'], properties: {kind: {type: 'string'}},
                  discriminator: {propertyName: 'kind', mapping: {cat: '#/components/schemas/Cat'}}},
            Dog: {allOf: [@Pet, {properties: {barks: {const: true}}}]},
            Cat: {allOf: [@Pet, {properties: {lives: {const: 9}}}]}""";

    @Test
    void mergesTheDemandsOnOneProperty() {
        assertThat(
                        validFor(
                                "{allOf: [{properties: {n: {type: 'number', minimum: 2.5}}}, {properties: {n: {type: 'integer'}}}]}"))
                .isEqualTo(json("{n: 3}"));
    }

    @Test
    void leavesOutWhatAClosedPartRefuses() {
        assertThat(
                        validFor(
                                "{allOf: [{properties: {a: {const: 1}}, unevaluatedProperties: false}, {properties: {b: {}}}]}"))
                .isEqualTo(json("{a: 1}"));
    }

    @Test
    void leavesOutWhatWouldMatchASecondBranch() {
        assertThat(
                        validFor(
                                "{properties: {a: {const: 1}, b: {const: 2}, c: {const: 3}}, oneOf: [{required: ['a']}, {required: ['b']}]}"))
                .isEqualTo(json("{a: 1, c: 3}"));
    }

    @Test
    void picksAValueThatOnlyOneBranchTakes() {
        assertThat(validFor("{oneOf: [{properties: {a: {enum: [1, 2]}}}, {properties: {a: {enum: [1, 3]}}}]}"))
                .isEqualTo(json("{a: 2}"));
    }

    @Test
    void prefersAnotherBranchToForcingOne() {
        assertThat(validFor("{oneOf: [{required: ['a', 'b']}, {required: ['a']}]}"))
                .isEqualTo(json("{a: 'example'}"));
    }

    @Test
    void forcesOpenBranchesApart() {
        assertThat(validFor("{oneOf: [{properties: {a: {type: 'integer'}}}, {properties: {b: {type: 'integer'}}}]}"))
                .isEqualTo(json("{a: 1, b: 'example'}"));
    }

    @Test
    void triesNullAndImpossibleBranchesLast() {
        assertThat(validFor("{anyOf: [{type: 'null'}, {type: 'integer', minimum: 2, maximum: 1}, {const: 7}]}"))
                .isEqualTo(json("7"));
    }

    @Test
    void namesTheChosenBranch() {
        assertThat(validIn(FAMILY, "{oneOf: [@Dog, @Cat]}")).isEqualTo(json("{kind: 'Dog', barks: true}"));
    }

    @Test
    void givesASubtypeItsOwnName() {
        assertThat(validIn(FAMILY, "@Dog")).isEqualTo(json("{kind: 'Dog', barks: true}"));
    }

    @Test
    void givesAParentItsFirstMappedSubtype() {
        assertThat(validIn(FAMILY, "@Pet")).isEqualTo(json("{kind: 'cat', lives: 9}"));
    }

    @Test
    void staysWithTheSubtypeWhoseParentListsIt() {
        String named =
                "Pet: {oneOf: [@Cat, @Dog], discriminator: {propertyName: 'kind'}}, Cat: {allOf: [@Pet]}, Dog: {allOf: [@Pet]}";
        assertThat(validIn(named, "@Dog")).isEqualTo(json("{kind: 'Dog'}"));
    }

    @Test
    void readsSwaggersDiscriminator() {
        JsonNode document =
                json("{definitions: {Pet: {discriminator: 'kind'}, Cat: {allOf: [{$ref: '#/definitions/Pet'}]}}}");
        assertThat(new Samples(document)
                        .of(json("{$ref: '#/definitions/Pet'}"), "")
                        .value())
                .isEqualTo(json("{kind: 'Cat'}"));
    }

    @Test
    void meetsOnlyTheConditionThatItSetsOff() {
        String conditions = IntStream.range(0, 30)
                .mapToObj(kind ->
                        "{if: {properties: {kind: {const: %d}}}, then: {required: ['p%d']}}".formatted(kind, kind))
                .collect(Collectors.joining(", "));
        assertThat(validFor("{properties: {kind: {example: 17}}, allOf: [" + conditions + "]}"))
                .isEqualTo(json("{kind: 17, p17: 'example'}"));
    }

    @Test
    void avoidsAConditionThatCannotBeFollowed() {
        assertThat(
                        validFor(
                                "{required: ['a'], properties: {a: {enum: [1, 2]}}, if: {properties: {a: {const: 1}}}, then: false}"))
                .isEqualTo(json("{a: 2}"));
    }

    @Test
    void avoidsWhatIsNegated() {
        assertThat(
                        validFor(
                                "{properties: {a: {const: 1}, b: {}, c: {}}, not: {anyOf: [{required: ['b']}, {required: ['c']}]}}"))
                .isEqualTo(json("{a: 1}"));
    }
}
